import "EVM"

transaction(coin: String, receiver: Address, amount: UInt256) {
    prepare(signer: auth(BorrowValue) &Account) {
        let owner = signer.storage.borrow<auth(EVM.Call) &EVM.CadenceOwnedAccount>(from: /storage/evm)!
        let to = getAccount(receiver).capabilities.borrow<&EVM.CadenceOwnedAccount>(/public/evm)!.address()
        let result = owner.call(
            to: EVM.addressFromString(coin),
            data: EVM.encodeABIWithSignature("transfer(address,uint256)", [to, amount]),
            gasLimit: 100_000,
            value: EVM.Balance(attoflow: 0)
        )
        assert(result.status == EVM.Status.successful, message: "The transfer failed")
    }
}
