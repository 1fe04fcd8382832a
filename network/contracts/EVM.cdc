import "FlowToken"
import "FungibleToken"
import "NonFungibleToken"

/// Flow's EVM: addresses, accounts that Cadence owns, calls and signed transactions, ABI coding, and the way to the bridge.
access(all) contract EVM {
    access(self) let codec: {Codec}
    access(self) let machine: {Machine}

    access(all) entitlement Validate
    access(all) entitlement Withdraw
    access(all) entitlement Call
    access(all) entitlement Deploy
    access(all) entitlement Owner
    access(all) entitlement Bridge

    access(all) event CadenceOwnedAccountCreated(address: String, uuid: UInt64)
    access(all) event FLOWTokensDeposited(
        address: String,
        amount: UFix64,
        depositedUUID: UInt64,
        balanceAfterInAttoFlow: UInt
    )
    access(all) event FLOWTokensWithdrawn(
        address: String,
        amount: UFix64,
        withdrawnUUID: UInt64,
        balanceAfterInAttoFlow: UInt
    )
    access(all) event BridgeAccessorUpdated(
        routerType: Type,
        routerUUID: UInt64,
        routerAddress: Address,
        accessorType: Type,
        accessorUUID: UInt64,
        accessorAddress: Address
    )

    // The machine emits these two.
    access(all) event BlockExecuted(
        height: UInt64,
        hash: [UInt8; 32],
        timestamp: UInt64,
        totalSupply: Int,
        totalGasUsed: UInt64,
        parentHash: [UInt8; 32],
        receiptRoot: [UInt8; 32],
        transactionHashRoot: [UInt8; 32],
        prevrandao: [UInt8; 32]
    )
    access(all) event TransactionExecuted(
        hash: [UInt8; 32],
        index: UInt16,
        type: UInt8,
        payload: [UInt8],
        errorCode: UInt16,
        errorMessage: String,
        gasConsumed: UInt64,
        contractAddress: String,
        logs: [UInt8],
        blockHeight: UInt64,
        returnedData: [UInt8],
        precompiledCalls: [UInt8],
        stateUpdateChecksum: [UInt8; 4]
    )

    // Addresses and balances

    access(all) struct EVMAddress {
        access(all) let bytes: [UInt8; 20]

        view init(bytes: [UInt8; 20]) {
            self.bytes = bytes
        }

        /// Lower-case hexadecimal, with no `0x`.
        access(all) view fun toString(): String {
            return String.encodeHex(self.bytes.toVariableSized())
        }

        access(all) view fun equals(_ other: EVMAddress): Bool {
            return other.bytes == self.bytes
        }

        access(all) view fun balance(): Balance {
            return Balance(attoflow: EVM.machine.balance(self.bytes))
        }

        /// The vault ends here, yet its FLOW still counts towards the total supply.
        access(all) fun deposit(from: @FlowToken.Vault) {
            EVM.refuseIfPaused()
            let amount = from.balance
            let uuid = from.uuid
            destroy from
            if amount > 0.0 {
                EVM.machine.deposit(self.bytes, EVM.toAttoflow(amount))
                emit FLOWTokensDeposited(
                    address: self.toString(),
                    amount: amount,
                    depositedUUID: uuid,
                    balanceAfterInAttoFlow: self.balance().attoflow
                )
            }
        }

        access(all) view fun nonce(): UInt64 {
            return EVM.machine.nonce(self.bytes)
        }

        access(all) view fun code(): [UInt8] {
            return EVM.machine.code(self.bytes)
        }

        access(all) view fun codeHash(): [UInt8] {
            return EVM.machine.codeHash(self.bytes)
        }
    }

    /// Takes 40 hexadecimal digits, with or without `0x`.
    access(all) fun addressFromString(_ asHex: String): EVMAddress {
        let length = asHex.length
        if length != 40 && length != 42 {
            // Test suites match on the whole of this message.
            let heading = "EVM.addressFromString(): Invalid hex string length for an EVM address."
            panic("\(heading) The provided string is \(length), but the length must be 40 or 42.")
        }
        let prefix = asHex.slice(from: 0, upTo: length - 40)
        assert(prefix == "" || prefix == "0x", message: "An EVM address of 42 characters must start with 0x")
        let digits = asHex.slice(from: prefix.length, upTo: length)
        return EVMAddress(bytes: digits.decodeHex().toConstantSized<[UInt8; 20]>()!)
    }

    /// One FLOW is 10^18 attoflow, ten digits finer than a `UFix64`.
    access(all) struct Balance {
        access(all) var attoflow: UInt

        access(all) view init(attoflow: UInt) {
            self.attoflow = attoflow
        }

        access(all) fun setFLOW(flow: UFix64) {
            self.attoflow = EVM.toAttoflow(flow)
        }

        /// Rounds down.
        access(all) view fun inFLOW(): UFix64 {
            return UFix64.fromBigEndianBytes(UInt64(self.attoflow / 10_000_000_000).toBigEndianBytes())!
        }

        access(all) view fun inAttoFLOW(): UInt {
            return self.attoflow
        }

        access(all) view fun isZero(): Bool {
            return self.attoflow == 0
        }
    }

    access(self) view fun toAttoflow(_ flow: UFix64): UInt {
        return UInt.fromBigEndianBytes(flow.toBigEndianBytes())! * 10_000_000_000
    }

    // ABI coding

    /// Solidity's `bytes`; a bare `[UInt8]` is coded as `uint8[]`.
    access(all) struct EVMBytes {
        access(all) let value: [UInt8]

        view init(value: [UInt8]) {
            self.value = value
        }
    }

    access(all) struct EVMBytes4 {
        access(all) let value: [UInt8; 4]

        view init(value: [UInt8; 4]) {
            self.value = value
        }
    }

    access(all) struct EVMBytes32 {
        access(all) let value: [UInt8; 32]

        view init(value: [UInt8; 32]) {
            self.value = value
        }
    }

    access(all) fun encodeABI(_ values: [AnyStruct]): [UInt8] {
        return self.codec.encodeABI(values)
    }

    access(all) fun decodeABI(types: [Type], data: [UInt8]): [AnyStruct] {
        return self.codec.decodeABI(types: types, data: data)
    }

    access(all) fun encodeABIWithSignature(_ signature: String, _ values: [AnyStruct]): [UInt8] {
        return self.selector(signature).concat(self.encodeABI(values))
    }

    access(all) fun decodeABIWithSignature(_ signature: String, types: [Type], data: [UInt8]): [AnyStruct] {
        pre {
            data.length >= 4: "The provided data does not contain a signature"
            data.slice(from: 0, upTo: 4) == self.selector(signature):
                "The signature does not match the provided data, which lacks the selector of \(signature)"
        }
        return self.decodeABI(types: types, data: data.slice(from: 4, upTo: data.length))
    }

    access(self) view fun selector(_ signature: String): [UInt8] {
        return HashAlgorithm.KECCAK_256.hash(signature.utf8).slice(from: 0, upTo: 4)
    }

    // Results

    /// An `invalid` transaction was refused; a `failed` one ran and was undone.
    access(all) enum Status: UInt8 {
        access(all) case unknown
        access(all) case invalid
        access(all) case failed
        access(all) case successful
    }

    access(all) struct Result {
        access(all) let status: Status
        access(all) let errorCode: UInt64
        access(all) let errorMessage: String
        access(all) let gasUsed: UInt64
        access(all) let data: [UInt8]
        access(all) let deployedContract: EVMAddress?

        init(
            status: Status,
            errorCode: UInt64,
            errorMessage: String,
            gasUsed: UInt64,
            data: [UInt8],
            contractAddress: [UInt8; 20]?
        ) {
            self.status = status
            self.errorCode = errorCode
            self.errorMessage = errorMessage
            self.gasUsed = gasUsed
            self.data = data
            self.deployedContract = contractAddress == nil ? nil : EVMAddress(bytes: contractAddress!)
        }
    }

    access(all) struct ResultDecoded {
        access(all) let status: Status
        access(all) let errorCode: UInt64
        access(all) let errorMessage: String
        access(all) let gasUsed: UInt64
        access(all) let results: [AnyStruct]
        access(all) let deployedContract: EVMAddress?

        init(
            status: Status,
            errorCode: UInt64,
            errorMessage: String,
            gasUsed: UInt64,
            results: [AnyStruct],
            contractAddress: [UInt8; 20]?
        ) {
            self.status = status
            self.errorCode = errorCode
            self.errorMessage = errorMessage
            self.gasUsed = gasUsed
            self.results = results
            self.deployedContract = contractAddress == nil ? nil : EVMAddress(bytes: contractAddress!)
        }
    }

    // Accounts that Cadence owns

    access(all) resource interface Addressable {
        access(all) view fun address(): EVMAddress
    }

    /// An EVM address that this resource controls in place of a key.
    access(all) resource CadenceOwnedAccount: Addressable {
        access(self) let addressBytes: [UInt8; 20]

        init() {
            self.addressBytes = EVM.machine.createAccount(self.uuid)
        }

        access(all) view fun address(): EVMAddress {
            return EVMAddress(bytes: self.addressBytes)
        }

        access(Owner | Validate) view fun protectedAddress(): EVMAddress {
            return self.address()
        }

        access(all) view fun balance(): Balance {
            return Balance(attoflow: EVM.machine.balance(self.addressBytes))
        }

        access(all) fun deposit(from: @FlowToken.Vault) {
            self.address().deposit(from: <-from)
        }

        /// Rounds down to what a vault can hold; the rest stays here.
        access(Owner | Withdraw) fun withdraw(balance: Balance): @FlowToken.Vault {
            EVM.refuseIfPaused()
            let amount = balance.inFLOW()
            if amount == 0.0 && !balance.isZero() {
                panic("withdraw failed! smallest unit allowed to transfer is 1e10 attoFlow")
            }
            let gateway = EVM.account.storage.borrow<&FlowToken.EVMGateway>(from: /storage/flowTokenEVMGateway)!
            let vault <- gateway.release(amount: amount)
            if amount > 0.0 {
                EVM.machine.withdraw(self.addressBytes, EVM.toAttoflow(amount))
                emit FLOWTokensWithdrawn(
                    address: self.address().toString(),
                    amount: amount,
                    withdrawnUUID: vault.uuid,
                    balanceAfterInAttoFlow: self.balance().attoflow
                )
            }
            return <-vault
        }

        access(Owner | Deploy) fun deploy(code: [UInt8], gasLimit: UInt64, value: Balance): Result {
            EVM.refuseIfPaused()
            return EVM.machine.deploy(self.addressBytes, code, gasLimit, value.attoflow)
        }

        access(Owner | Call) fun call(to: EVMAddress, data: [UInt8], gasLimit: UInt64, value: Balance): Result {
            EVM.refuseIfPaused()
            return EVM.machine.call(self.addressBytes, to.bytes, data, gasLimit, value.attoflow)
        }

        access(Owner | Call) fun callWithSigAndArgs(
            to: EVMAddress,
            signature: String,
            args: [AnyStruct],
            gasLimit: UInt64,
            value: UInt,
            resultTypes: [Type]?
        ): ResultDecoded {
            EVM.refuseIfPaused()
            return EVM.machine.callFunction(false, self.addressBytes, to.bytes, signature, args, gasLimit, value, resultTypes)
        }

        access(all) fun dryCall(to: EVMAddress, data: [UInt8], gasLimit: UInt64, value: Balance): Result {
            return EVM.machine.dryCall(self.addressBytes, to.bytes, data, gasLimit, value.attoflow)
        }

        access(all) fun dryCallWithSigAndArgs(
            to: EVMAddress,
            signature: String,
            args: [AnyStruct],
            gasLimit: UInt64,
            value: UInt,
            resultTypes: [Type]?
        ): ResultDecoded {
            return EVM.machine.callFunction(true, self.addressBytes, to.bytes, signature, args, gasLimit, value, resultTypes)
        }

        access(all) fun depositNFT(
            nft: @{NonFungibleToken.NFT},
            feeProvider: auth(FungibleToken.Withdraw) &{FungibleToken.Provider}
        ) {
            EVM.bridge().depositNFT(nft: <-nft, to: self.address(), feeProvider: feeProvider)
        }

        access(Owner | Bridge) fun withdrawNFT(
            type: Type,
            id: UInt256,
            feeProvider: auth(FungibleToken.Withdraw) &{FungibleToken.Provider}
        ): @{NonFungibleToken.NFT} {
            let caller = &self as auth(Call) &CadenceOwnedAccount
            return <-EVM.bridge().withdrawNFT(caller: caller, type: type, id: id, feeProvider: feeProvider)
        }

        access(all) fun depositTokens(
            vault: @{FungibleToken.Vault},
            feeProvider: auth(FungibleToken.Withdraw) &{FungibleToken.Provider}
        ) {
            EVM.bridge().depositTokens(vault: <-vault, to: self.address(), feeProvider: feeProvider)
        }

        access(Owner | Bridge) fun withdrawTokens(
            type: Type,
            amount: UInt256,
            feeProvider: auth(FungibleToken.Withdraw) &{FungibleToken.Provider}
        ): @{FungibleToken.Vault} {
            let caller = &self as auth(Call) &CadenceOwnedAccount
            return <-EVM.bridge().withdrawTokens(caller: caller, type: type, amount: amount, feeProvider: feeProvider)
        }
    }

    access(all) fun createCadenceOwnedAccount(): @CadenceOwnedAccount {
        self.refuseIfPaused()
        let created <- create CadenceOwnedAccount()
        emit CadenceOwnedAccountCreated(address: created.address().toString(), uuid: created.uuid)
        return <-created
    }

    access(all) struct ValidationResult {
        access(all) let isValid: Bool
        access(all) let problem: String?

        init(isValid: Bool, problem: String?) {
            self.isValid = isValid
            self.problem = problem
        }
    }

    /// Whether keys of full weight on the Flow account signed the data, and it publishes that EVM account at `path`.
    access(all) fun validateCOAOwnershipProof(
        address: Address,
        path: PublicPath,
        signedData: [UInt8],
        keyIndices: [UInt64],
        signatures: [[UInt8]],
        evmAddress: [UInt8; 20]
    ): ValidationResult {
        let signer = getAccount(address)
        var problem = self.signatureProblem(signer, signedData, keyIndices, signatures)
        let published = signer.capabilities.borrow<&CadenceOwnedAccount>(path)
        if problem == nil && published?.address()?.bytes != evmAddress {
            problem = "Account \(address) does not publish that EVM account at \(path)"
        }
        return ValidationResult(isValid: problem == nil, problem: problem)
    }

    access(self) fun signatureProblem(
        _ signer: &Account,
        _ signedData: [UInt8],
        _ keyIndices: [UInt64],
        _ signatures: [[UInt8]]
    ): String? {
        if keyIndices.length != signatures.length {
            return "Got \(keyIndices.length) key indices for \(signatures.length) signatures"
        }
        var weight = 0.0
        for position, keyIndex in keyIndices {
            let key = signer.keys.get(keyIndex: Int(keyIndex))
            if key?.isRevoked != false || keyIndices.firstIndex(of: keyIndex) != position {
                return "Key \(keyIndex) of account \(signer.address) is missing, revoked or used twice"
            }
            let isValid = key!.publicKey.verify(
                signature: signatures[position],
                signedData: signedData,
                domainSeparationTag: "FLOW-V0.0-user",
                hashAlgorithm: key!.hashAlgorithm
            )
            if !isValid {
                return "The signature by key \(keyIndex) of account \(signer.address) is wrong"
            }
            weight = weight + key!.weight
        }
        return weight < 1000.0 ? "The keys weigh \(weight), less than 1000" : nil
    }

    /// The service account pauses the EVM by storing `true` at this path.
    access(all) view fun isPaused(): Bool {
        return self.account.storage.copy<Bool>(from: /storage/evmOperationsPaused) == true
    }

    access(self) view fun refuseIfPaused() {
        pre {
            !self.isPaused(): "EVM operations are temporarily paused"
        }
    }

    // Signed transactions and dry runs

    /// The fee goes to `coinbase`.
    access(all) fun run(tx: [UInt8], coinbase: EVMAddress): Result {
        return self.batchRun(txs: [tx], coinbase: coinbase)[0]
    }

    /// The transaction may fail, but must not be invalid.
    access(all) fun mustRun(tx: [UInt8], coinbase: EVMAddress): Result {
        let result = self.run(tx: tx, coinbase: coinbase)
        assert(result.status != Status.invalid, message: "The provided transaction is not valid for execution")
        return result
    }

    access(all) fun batchRun(txs: [[UInt8]], coinbase: EVMAddress): [Result] {
        self.refuseIfPaused()
        return self.machine.run(txs, coinbase.bytes)
    }

    /// Takes a transaction that is not signed, and keeps none of its changes.
    access(all) fun dryRun(tx: [UInt8], from: EVMAddress): Result {
        return self.machine.dryRun(tx, from.bytes)
    }

    access(all) fun dryCall(from: EVMAddress, to: EVMAddress, data: [UInt8], gasLimit: UInt64, value: Balance): Result {
        return self.machine.dryCall(from.bytes, to.bytes, data, gasLimit, value.attoflow)
    }

    access(all) fun dryCallWithSigAndArgs(
        from: EVMAddress,
        to: EVMAddress,
        signature: String,
        args: [AnyStruct],
        gasLimit: UInt64,
        value: UInt,
        resultTypes: [Type]?
    ): ResultDecoded {
        return self.machine.callFunction(true, from.bytes, to.bytes, signature, args, gasLimit, value, resultTypes)
    }

    // Only under test. A slot and a value are 64 hexadecimal digits, with or without `0x`.

    access(all) fun store(target: EVMAddress, slot: String, value: String) {
        self.machine.store(target.bytes, slot, value)
    }

    access(all) view fun load(target: EVMAddress, slot: String): [UInt8] {
        return self.machine.load(target.bytes, slot)
    }

    access(all) fun runTxAs(from: EVMAddress, to: EVMAddress, data: [UInt8], gasLimit: UInt64, value: Balance): Result {
        return self.machine.runAs(from.bytes, to.bytes, data, gasLimit, value.attoflow)
    }

    // Blocks

    access(all) struct EVMBlock {
        access(all) let height: UInt64
        access(all) let hash: String
        access(all) let totalSupply: Int
        access(all) let timestamp: UInt64

        init(height: UInt64, hash: String, totalSupply: Int, timestamp: UInt64) {
            self.height = height
            self.hash = hash
            self.totalSupply = totalSupply
            self.timestamp = timestamp
        }
    }

    access(all) fun getLatestBlock(): EVMBlock {
        return self.machine.latestBlock()
    }

    access(all) resource Heartbeat {
        access(all) fun heartbeat() {
            EVM.machine.commitBlock()
        }
    }

    access(all) fun setupHeartbeat() {
        self.account.storage.save(<-create Heartbeat(), to: /storage/EVMHeartbeat)
    }

    // The bridge

    access(self) view fun bridge(): auth(Bridge) &{BridgeAccessor} {
        self.refuseIfPaused()
        let router = self.account.storage.borrow<auth(Bridge) &{BridgeRouter}>(from: /storage/evmBridgeRouter)
            ?? panic("Could not borrow a reference to the EVM bridge: deploy one, or pass `--bridge FOLDER` to `cdc`")
        return router.borrowBridgeAccessor()
    }

    access(all) resource interface BridgeAccessor {
        access(Bridge) fun depositNFT(
            nft: @{NonFungibleToken.NFT},
            to: EVMAddress,
            feeProvider: auth(FungibleToken.Withdraw) &{FungibleToken.Provider}
        )
        access(Bridge) fun withdrawNFT(
            caller: auth(Call) &CadenceOwnedAccount,
            type: Type,
            id: UInt256,
            feeProvider: auth(FungibleToken.Withdraw) &{FungibleToken.Provider}
        ): @{NonFungibleToken.NFT}
        access(Bridge) fun depositTokens(
            vault: @{FungibleToken.Vault},
            to: EVMAddress,
            feeProvider: auth(FungibleToken.Withdraw) &{FungibleToken.Provider}
        )
        access(Bridge) fun withdrawTokens(
            caller: auth(Call) &CadenceOwnedAccount,
            type: Type,
            amount: UInt256,
            feeProvider: auth(FungibleToken.Withdraw) &{FungibleToken.Provider}
        ): @{FungibleToken.Vault}
    }

    access(all) resource interface BridgeRouter {
        access(Bridge) view fun borrowBridgeAccessor(): auth(Bridge) &{BridgeAccessor}

        access(Bridge) fun setBridgeAccessor(_ accessor: Capability<auth(Bridge) &{BridgeAccessor}>) {
            pre {
                accessor.check(): "The bridge accessor's capability cannot be borrowed"
            }
            post {
                self.owner != nil: "A bridge router works only from an account's storage"
                emit BridgeAccessorUpdated(
                    routerType: self.getType(),
                    routerUUID: self.uuid,
                    routerAddress: self.owner!.address,
                    accessorType: accessor.borrow()!.getType(),
                    accessorUUID: accessor.borrow()!.uuid,
                    accessorAddress: accessor.address
                )
            }
        }
    }

    // The host supplies the one implementation of each of these.

    access(all) struct interface Codec {
        access(all) fun encodeABI(_ values: [AnyStruct]): [UInt8]
        access(all) fun decodeABI(types: [Type], data: [UInt8]): [AnyStruct]
    }

    access(all) struct interface Machine {
        access(all) view fun balance(_ address: [UInt8; 20]): UInt
        access(all) view fun nonce(_ address: [UInt8; 20]): UInt64
        access(all) view fun code(_ address: [UInt8; 20]): [UInt8]
        access(all) view fun codeHash(_ address: [UInt8; 20]): [UInt8]
        access(all) view fun load(_ address: [UInt8; 20], _ slot: String): [UInt8]
        access(all) fun store(_ address: [UInt8; 20], _ slot: String, _ value: String)
        access(all) fun createAccount(_ uuid: UInt64): [UInt8; 20]
        access(all) fun deposit(_ to: [UInt8; 20], _ attoflow: UInt)
        access(all) fun withdraw(_ from: [UInt8; 20], _ attoflow: UInt)
        access(all) fun deploy(_ from: [UInt8; 20], _ code: [UInt8], _ gas: UInt64, _ value: UInt): Result
        access(all) fun call(_ from: [UInt8; 20], _ to: [UInt8; 20], _ data: [UInt8], _ gas: UInt64, _ value: UInt): Result
        access(all) fun dryCall(_ from: [UInt8; 20], _ to: [UInt8; 20], _ data: [UInt8], _ gas: UInt64, _ value: UInt): Result
        access(all) fun runAs(_ from: [UInt8; 20], _ to: [UInt8; 20], _ data: [UInt8], _ gas: UInt64, _ value: UInt): Result
        access(all) fun callFunction(
            _ isDry: Bool,
            _ from: [UInt8; 20],
            _ to: [UInt8; 20],
            _ signature: String,
            _ args: [AnyStruct],
            _ gas: UInt64,
            _ value: UInt,
            _ resultTypes: [Type]?
        ): ResultDecoded
        access(all) fun run(_ txs: [[UInt8]], _ coinbase: [UInt8; 20]): [Result]
        access(all) fun dryRun(_ tx: [UInt8], _ from: [UInt8; 20]): Result
        access(all) fun latestBlock(): EVMBlock
        access(all) fun commitBlock()
    }

    init(codec: {Codec}, machine: {Machine}) {
        self.codec = codec
        self.machine = machine
        self.setupHeartbeat()
    }
}
