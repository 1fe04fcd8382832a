/// The types of the test framework, and those of its functions that need nothing from the host.
/// The others are declared in `assertions.ts` and `blockchain.ts`.
access(all) contract Test {
    access(all) enum ResultStatus: UInt8 {
        access(all) case succeeded
        access(all) case failed
    }

    access(all) struct Error {
        access(all) let message: String

        init(_ message: String) {
            self.message = message
        }
    }

    access(all) struct interface Result {
        access(all) let status: ResultStatus
        access(all) let error: Error?
    }

    access(all) struct TransactionResult: Result {
        access(all) let status: ResultStatus
        access(all) let error: Error?
        access(all) let computationUsed: UInt64

        init(status: ResultStatus, error: Error?, computationUsed: UInt64) {
            self.status = status
            self.error = error
            self.computationUsed = computationUsed
        }
    }

    access(all) struct ScriptResult: Result {
        access(all) let status: ResultStatus
        access(all) let returnValue: AnyStruct?
        access(all) let error: Error?

        init(status: ResultStatus, returnValue: AnyStruct?, error: Error?) {
            self.status = status
            self.returnValue = returnValue
            self.error = error
        }
    }

    access(all) struct TestAccount {
        access(all) let address: Address
        access(all) let publicKey: PublicKey

        init(address: Address, publicKey: PublicKey) {
            self.address = address
            self.publicKey = publicKey
        }
    }

    access(all) struct Transaction {
        access(all) let code: String
        access(all) let authorizers: [Address]
        access(all) let signers: [TestAccount]
        access(all) let arguments: [AnyStruct]

        init(code: String, authorizers: [Address], signers: [TestAccount], arguments: [AnyStruct]) {
            self.code = code
            self.authorizers = authorizers
            self.signers = signers
            self.arguments = arguments
        }
    }

    /// Programs may name and implement it, but cannot make `Test` use their implementation.
    access(all) struct interface BlockchainBackend {
        access(all) fun serviceAccount(): TestAccount
        access(all) fun createAccount(): TestAccount
        access(all) fun getAccount(_ address: Address): TestAccount
        access(all) fun deployContract(name: String, path: String, arguments: [AnyStruct]): Error?
        access(all) fun executeScript(_ script: String, _ arguments: [AnyStruct]): ScriptResult
        access(all) fun addTransaction(_ tx: Transaction)
        access(all) fun executeNextTransaction(): TransactionResult?
        access(all) fun commitBlock()
        access(all) fun events(_ type: Type?): [AnyStruct]
        access(all) fun logs(): [String]
        access(all) fun moveTime(by delta: Fix64)
        access(all) fun freezeTime()
        access(all) fun unfreezeTime()
        access(all) fun reset(to height: UInt64)
        access(all) fun createSnapshot(name: String): Error?
        access(all) fun loadSnapshot(name: String): Error?
    }

    access(all) struct Matcher {
        access(all) let test: fun(AnyStruct): Bool

        init(test: fun(AnyStruct): Bool) {
            self.test = test
        }

        /// `other` is asked only if this one matches.
        access(all) fun and(_ other: Matcher): Matcher {
            let first = self.test
            return Matcher(test: fun (value: AnyStruct): Bool { return first(value) ? other.test(value) : false })
        }

        /// `other` is asked only if this one does not match.
        access(all) fun or(_ other: Matcher): Matcher {
            let first = self.test
            return Matcher(test: fun (value: AnyStruct): Bool { return first(value) ? true : other.test(value) })
        }
    }

    access(all) fun assertError(_ result: {Result}, errorMessage: String) {
        pre {
            result.status == ResultStatus.failed: "no error was found"
        }
        assert(
            result.error!.message.contains(errorMessage),
            message: "the error message did not contain the given sub-string: \"\(errorMessage)\""
        )
    }
}
