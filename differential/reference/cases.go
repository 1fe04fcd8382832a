package main

import (
	"encoding/hex"
	"encoding/json"
	"fmt"
	"os"
	"time"

	"github.com/onflow/cadence/common"
	jsoncdc "github.com/onflow/cadence/encoding/json"
	"github.com/onflow/cadence/parser"
	"github.com/onflow/cadence/runtime"
)

// Case is a sequence of steps on one fresh chain. README.md has the format.
type Case struct {
	ID    string `json:"id"`
	Steps []Step `json:"steps"`
}

type Step struct {
	Check       *string           `json:"check,omitempty"`
	Script      *string           `json:"script,omitempty"`
	Transaction *string           `json:"transaction,omitempty"`
	Deploy      *string           `json:"deploy,omitempty"`
	Update      *string           `json:"update,omitempty"`
	Name        string            `json:"name,omitempty"`
	Signers     []string          `json:"signers,omitempty"`
	Args        []json.RawMessage `json:"args,omitempty"`
	Repeat      int               `json:"repeat,omitempty"`
	Expect      Outcome           `json:"expect"`
}

type Outcome struct {
	Value         json.RawMessage   `json:"value,omitempty"`
	Logs          []string          `json:"logs,omitempty"`
	Events        []json.RawMessage `json:"events,omitempty"`
	Diagnostics   []Fault           `json:"diagnostics,omitempty"`
	Error         *Fault            `json:"error,omitempty"`
	Text          string            `json:"text,omitempty"`
	HostDependent bool              `json:"hostDependent,omitempty"`
	Milliseconds  float64           `json:"milliseconds,omitempty"`
}

const contractChange = `transaction(name: String, code: String) {
  prepare(signer: auth(Contracts) &Account) { signer.contracts.%s(name: name, code: code.decodeHex()) }
}`

func (c *chain) run(testCase *Case, verbose bool) {
	var lastScript *string
	for i := range testCase.Steps {
		step := testCase.Steps[i]
		if step.Script != nil {
			lastScript = step.Script
		} else if step.Check == nil && step.Transaction == nil && step.Deploy == nil && step.Update == nil {
			step.Script = lastScript
		}

		start := time.Now()
		outcome := c.step(step, verbose)
		for range step.Repeat - 1 {
			outcome = c.step(step, verbose)
		}
		if step.Repeat > 0 {
			outcome.Milliseconds = time.Since(start).Seconds() * 1000
		}
		testCase.Steps[i].Expect = outcome
	}
}

func (c *chain) step(step Step, verbose bool) Outcome {
	c.begin(step.Signers)
	var args [][]byte
	for _, arg := range step.Args {
		args = append(args, arg)
	}

	var err error
	switch {
	case step.Check != nil:
		context := c.context(common.ScriptLocation(c.nextID()), c.scriptEnvironment)
		_, err = c.runtime.ParseAndCheckProgram([]byte(*step.Check), context)
		c.rollBack()
	case step.Script != nil:
		err = c.script(*step.Script, args)
	case step.Transaction != nil:
		err = c.transaction(*step.Transaction, args)
	case step.Deploy != nil:
		err = c.transaction(fmt.Sprintf(contractChange, "add"), contractArgs(step.Name, *step.Deploy))
	case step.Update != nil:
		err = c.transaction(fmt.Sprintf(contractChange, "update"), contractArgs(step.Name, *step.Update))
	}

	outcome := c.outcome
	if err != nil {
		outcome.Events = nil
		outcome.Diagnostics, outcome.Error = classify(err)
		if verbose {
			outcome.Text = err.Error()
		}
	}
	return outcome
}

func (c *chain) script(source string, args [][]byte) error {
	defer c.rollBack()
	context := c.context(common.ScriptLocation(c.nextID()), c.scriptEnvironment)
	value, err := c.runtime.ExecuteScript(runtime.Script{Source: []byte(source), Arguments: args}, context)
	c.outcome.Events = nil
	if err == nil && value != nil {
		c.outcome.Value, err = jsoncdc.Encode(value)
	}
	return err
}

func (c *chain) transaction(source string, args [][]byte) error {
	context := c.context(common.TransactionLocation(c.nextID()), c.transactionEnvironment)
	err := c.runtime.ExecuteTransaction(runtime.Script{Source: []byte(source), Arguments: args}, context)
	if err != nil {
		c.rollBack()
	} else {
		c.commit()
	}
	return err
}

func contractArgs(name, source string) [][]byte {
	const format = `{"type":"String","value":%q}`
	return [][]byte{fmt.Appendf(nil, format, name), fmt.Appendf(nil, format, hex.EncodeToString([]byte(source)))}
}

// caseFromFiles deploys each contract to 0x01, signs each transaction with 0x01, 0x02, … and runs the rest as scripts.
func caseFromFiles(paths []string, checkOnly bool) (Case, error) {
	var c Case
	for _, path := range paths {
		bytes, err := os.ReadFile(path)
		if err != nil {
			return c, err
		}
		source := string(bytes)
		step := Step{Script: &source}
		if program, err := parser.ParseProgram(nil, bytes, parser.Config{}); checkOnly || err != nil {
			step = Step{Check: &source}
		} else if contract := program.SoleContractDeclaration(); contract != nil {
			step = Step{Deploy: &source, Name: contract.Identifier.Identifier, Signers: []string{"0x01"}}
		} else if contract := program.SoleContractInterfaceDeclaration(); contract != nil {
			step = Step{Deploy: &source, Name: contract.Identifier.Identifier, Signers: []string{"0x01"}}
		} else if transactions := program.TransactionDeclarations(); len(transactions) > 0 {
			step = Step{Transaction: &source}
			if prepare := transactions[0].Prepare; prepare != nil {
				for i := range prepare.FunctionDeclaration.ParameterList.Parameters {
					step.Signers = append(step.Signers, fmt.Sprintf("0x%02x", i+1))
				}
			}
		}
		c.Steps = append(c.Steps, step)
	}
	return c, nil
}
