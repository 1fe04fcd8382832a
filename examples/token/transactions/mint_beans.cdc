import "Bean"

transaction(amount: UFix64, to: Address) {
    prepare(signer: auth(BorrowValue) &Account) {
        let minter = signer.storage.borrow<&Bean.Minter>(from: Bean.minterPath) ?? panic("The signer has no minter")
        getAccount(to).capabilities.borrow<&Bean.Vault>(Bean.publicPath)!.deposit(from: <-minter.mint(amount: amount))
    }
}
