package main

import (
	"encoding/binary"
	"errors"
	"slices"

	"github.com/onflow/atree"
	"github.com/onflow/cadence"
	"github.com/onflow/cadence/ast"
	"github.com/onflow/cadence/common"
	jsoncdc "github.com/onflow/cadence/encoding/json"
	"github.com/onflow/cadence/interpreter"
	"github.com/onflow/cadence/runtime"
	"github.com/onflow/cadence/sema"
	"github.com/onflow/flow-go/fvm/crypto"
)

// chain is the host that the Cadence runtime calls. Nothing is deployed on it, and every address may sign.
type chain struct {
	runtime.EmptyRuntimeInterface
	runtime                                   runtime.Runtime
	scriptEnvironment, transactionEnvironment runtime.Environment
	useVM                                     bool
	limit, used, executions                   uint64

	registers map[string][]byte
	counters  map[string]uint64
	keys      map[common.Address][]runtime.AccountKey
	contracts map[common.AddressLocation][]byte
	programs  map[runtime.Location]*runtime.Program

	signers          []common.Address
	outcome          Outcome
	undo             []func()
	changedContracts map[common.AddressLocation][]byte
}

func newChain(useVM bool, limit uint64) *chain {
	config := runtime.Config{}
	c := &chain{
		runtime:   runtime.NewRuntime(config),
		useVM:     useVM,
		limit:     limit,
		registers: map[string][]byte{},
		counters:  map[string]uint64{},
		keys:      map[common.Address][]runtime.AccountKey{},
		contracts: map[common.AddressLocation][]byte{},
		programs:  map[runtime.Location]*runtime.Program{},
	}
	if useVM {
		c.scriptEnvironment = runtime.NewScriptVMEnvironment(config)
		c.transactionEnvironment = runtime.NewBaseVMEnvironment(config)
	} else {
		c.scriptEnvironment = runtime.NewScriptInterpreterEnvironment(config)
		c.transactionEnvironment = runtime.NewBaseInterpreterEnvironment(config)
	}
	return c
}

func (c *chain) nextID() (id [32]byte) {
	c.executions++
	binary.BigEndian.PutUint64(id[24:], c.executions)
	return id
}

func (c *chain) context(location runtime.Location, environment runtime.Environment) runtime.Context {
	context := runtime.Context{Interface: c, Location: location, Environment: environment, UseVM: c.useVM}
	if c.limit > 0 {
		context.ComputationGauge = c
	}
	return context
}

type ComputationLimitError struct{}

func (ComputationLimitError) Error() string { return "computation exceeds limit" }

func (c *chain) MeterComputation(common.ComputationUsage) error {
	if c.used++; c.used > c.limit {
		return ComputationLimitError{}
	}
	return nil
}

// Atomicity

func (c *chain) begin(signers []string) {
	c.signers, c.outcome, c.undo, c.changedContracts, c.used = nil, Outcome{}, nil, nil, 0
	for _, signer := range signers {
		address, err := common.HexToAddress(signer)
		exitOn(err)
		c.signers = append(c.signers, address)
	}
}

func (c *chain) commit() {
	for location, code := range c.changedContracts {
		if code == nil {
			delete(c.contracts, location)
		} else {
			c.contracts[location] = code
		}
		clear(c.programs)
	}
}

func (c *chain) rollBack() {
	for _, undo := range slices.Backward(c.undo) {
		undo()
	}
}

func set[K comparable, V any](c *chain, table map[K]V, key K, value V) {
	previous := table[key]
	c.undo = append(c.undo, func() { table[key] = previous })
	table[key] = value
}

func (c *chain) count(counter string) uint64 {
	set(c, c.counters, counter, c.counters[counter]+1)
	return c.counters[counter]
}

// Storage

func (c *chain) GetValue(owner, key []byte) ([]byte, error) {
	return c.registers[string(owner)+string(key)], nil
}

func (c *chain) SetValue(owner, key, value []byte) error {
	set(c, c.registers, string(owner)+string(key), value)
	return nil
}

func (c *chain) ValueExists(owner, key []byte) (bool, error) {
	return len(c.registers[string(owner)+string(key)]) > 0, nil
}

func (c *chain) AllocateSlabIndex(owner []byte) (index atree.SlabIndex, _ error) {
	binary.BigEndian.PutUint64(index[:], c.count("slab"+string(owner)))
	return index, nil
}

func (c *chain) GenerateUUID() (uint64, error) { return c.count("uuid"), nil }

func (c *chain) GenerateAccountID(address common.Address) (uint64, error) {
	return c.count("id" + address.Hex()), nil
}

// Contracts. As on Flow, a change of code shows only after its transaction has ended.

func (c *chain) ResolveLocation(names []ast.Identifier, location runtime.Location) ([]runtime.ResolvedLocation, error) {
	account, ok := location.(common.AddressLocation)
	if !ok {
		return []runtime.ResolvedLocation{{Location: location, Identifiers: names}}, nil
	}
	if len(names) == 0 {
		deployed, _ := c.GetAccountContractNames(account.Address)
		for _, name := range deployed {
			names = append(names, ast.Identifier{Identifier: name})
		}
	}
	var resolved []runtime.ResolvedLocation
	for _, name := range names {
		contract := common.AddressLocation{Address: account.Address, Name: name.Identifier}
		resolved = append(resolved, runtime.ResolvedLocation{Location: contract, Identifiers: []ast.Identifier{name}})
	}
	return resolved, nil
}

func (c *chain) GetCode(location runtime.Location) ([]byte, error) {
	c.outcome.HostDependent = true
	return nil, errors.New("the bare chain imports by address only")
}

func (c *chain) GetOrLoadProgram(location runtime.Location, load func() (*runtime.Program, error)) (*runtime.Program, error) {
	if program, ok := c.programs[location]; ok {
		return program, nil
	}
	program, err := load()
	if err != nil {
		return nil, err
	}
	c.programs[location] = program
	contract, isContract := location.(common.AddressLocation)
	if !isContract || c.contracts[contract] == nil {
		c.undo = append(c.undo, func() { delete(c.programs, location) })
	}
	return program, nil
}

func (c *chain) GetAccountContractCode(location common.AddressLocation) ([]byte, error) {
	return c.contracts[location], nil
}

func (c *chain) GetAccountContractNames(address common.Address) ([]string, error) {
	names := []string{}
	for location := range c.contracts {
		if location.Address == address {
			names = append(names, location.Name)
		}
	}
	slices.Sort(names)
	return names, nil
}

func (c *chain) UpdateAccountContractCode(location common.AddressLocation, code []byte) error {
	if c.changedContracts == nil {
		c.changedContracts = map[common.AddressLocation][]byte{}
	}
	c.changedContracts[location] = code
	return nil
}

func (c *chain) RemoveAccountContractCode(location common.AddressLocation) error {
	return c.UpdateAccountContractCode(location, nil)
}

func (c *chain) RecoverProgram(*ast.Program, common.Location) ([]byte, error) { return nil, nil }

// Accounts

func (c *chain) GetSigningAccounts() ([]common.Address, error) { return c.signers, nil }

func (c *chain) CreateAccount(common.Address, interpreter.InvocationContext) (address common.Address, _ error) {
	binary.BigEndian.PutUint64(address[:], 0x19+c.count("account"))
	return address, nil
}

func (c *chain) AddAccountKey(address common.Address, key *runtime.PublicKey, hash runtime.HashAlgorithm, weight int) (*runtime.AccountKey, error) {
	added := runtime.AccountKey{KeyIndex: uint32(len(c.keys[address])), PublicKey: key, HashAlgo: hash, Weight: weight}
	set(c, c.keys, address, append(slices.Clone(c.keys[address]), added))
	return &added, nil
}

func (c *chain) GetAccountKey(address common.Address, index uint32) (*runtime.AccountKey, error) {
	if int(index) >= len(c.keys[address]) {
		return nil, nil
	}
	return &c.keys[address][index], nil
}

func (c *chain) AccountKeysCount(address common.Address) (uint32, error) {
	return uint32(len(c.keys[address])), nil
}

func (c *chain) RevokeAccountKey(address common.Address, index uint32) (*runtime.AccountKey, error) {
	if keys := slices.Clone(c.keys[address]); int(index) < len(keys) {
		keys[index].IsRevoked = true
		set(c, c.keys, address, keys)
	}
	return c.GetAccountKey(address, index)
}

// As on Flow, a public capability may carry no entitlements.

func (c *chain) ValidateAccountCapabilitiesGet(_ interpreter.AccountCapabilityGetValidationContext,
	_ interpreter.AddressValue, _ interpreter.PathValue, wanted, _ *sema.ReferenceType) (bool, error) {
	_, entitled := wanted.Authorization.(sema.EntitlementSetAccess)
	return !entitled, nil
}

func (c *chain) ValidateAccountCapabilitiesPublish(_ interpreter.AccountCapabilityPublishValidationContext,
	_ interpreter.AddressValue, _ interpreter.PathValue, published *interpreter.ReferenceStaticType) (bool, error) {
	_, entitled := published.Authorization.(interpreter.EntitlementSetAuthorization)
	return !entitled, nil
}

// Input and output

func (c *chain) DecodeArgument(argument []byte, _ cadence.Type) (cadence.Value, error) {
	return jsoncdc.Decode(nil, argument)
}

func (c *chain) ProgramLog(message string) error {
	c.outcome.Logs = append(c.outcome.Logs, message)
	return nil
}

func (c *chain) EmitEvent(event cadence.Event) error {
	encoded, err := jsoncdc.Encode(event)
	c.outcome.Events = append(c.outcome.Events, encoded)
	return err
}

// Cryptography, as Flow's virtual machine does it

func (c *chain) Hash(data []byte, tag string, algorithm runtime.HashAlgorithm) ([]byte, error) {
	return crypto.HashWithTag(crypto.RuntimeToCryptoHashingAlgorithm(algorithm), tag, data)
}

func (c *chain) VerifySignature(signature []byte, tag string, data, key []byte, sign runtime.SignatureAlgorithm, hash runtime.HashAlgorithm) (bool, error) {
	return crypto.VerifySignatureFromRuntime(signature, tag, data, key, sign, hash)
}

func (c *chain) ValidatePublicKey(key *runtime.PublicKey) error {
	return crypto.ValidatePublicKey(key.SignAlgo, key.PublicKey)
}

func (c *chain) BLSVerifyPOP(key *runtime.PublicKey, proof []byte) (bool, error) {
	return crypto.VerifyPOP(key, proof)
}

func (c *chain) BLSAggregateSignatures(signatures [][]byte) ([]byte, error) {
	return crypto.AggregateSignatures(signatures)
}

func (c *chain) BLSAggregatePublicKeys(keys []*runtime.PublicKey) (*runtime.PublicKey, error) {
	return crypto.AggregatePublicKeys(keys)
}
