import "Mug"
import "NonFungibleToken"

transaction(id: UInt64, to: Address) {
    prepare(signer: auth(BorrowValue) &Account) {
        let mugs = signer.storage.borrow<auth(NonFungibleToken.Withdraw) &Mug.Collection>(from: Mug.storagePath)!
        getAccount(to).capabilities.borrow<&Mug.Collection>(Mug.publicPath)!.deposit(token: <-mugs.withdraw(withdrawID: id))
    }
}
