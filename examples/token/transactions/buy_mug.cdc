import "Bean"
import "FungibleToken"
import "Mug"

transaction(motto: String, amount: UFix64) {
    prepare(signer: auth(BorrowValue) &Account) {
        let vault = signer.storage.borrow<auth(FungibleToken.Withdraw) &Bean.Vault>(from: Bean.storagePath)!
        let mug <- Mug.buy(motto: motto, payment: <-vault.withdraw(amount: amount) as! @Bean.Vault)
        signer.storage.borrow<&Mug.Collection>(from: Mug.storagePath)!.deposit(token: <-mug)
    }
}
