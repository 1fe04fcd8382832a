import "Bean"
import "FungibleToken"

transaction(amount: UFix64, to: Address) {
    prepare(signer: auth(BorrowValue) &Account) {
        let vault = signer.storage.borrow<auth(FungibleToken.Withdraw) &Bean.Vault>(from: Bean.storagePath)!
        getAccount(to).capabilities.borrow<&Bean.Vault>(Bean.publicPath)!.deposit(from: <-vault.withdraw(amount: amount))
    }
}
