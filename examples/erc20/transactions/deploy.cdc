import "EVM"

/// The new contract's address is in the event `EVM.TransactionExecuted`.
transaction(bytecode: String, supply: UInt256) {
    prepare(signer: auth(BorrowValue) &Account) {
        let owner = signer.storage.borrow<auth(EVM.Deploy) &EVM.CadenceOwnedAccount>(from: /storage/evm)!
        let code = bytecode.decodeHex().concat(EVM.encodeABI([supply]))
        let result = owner.deploy(code: code, gasLimit: 1_000_000, value: EVM.Balance(attoflow: 0))
        assert(result.status == EVM.Status.successful, message: "The deployment failed")
    }
}
