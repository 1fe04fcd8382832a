import "Token"

/// Sends tokens from the signer's vault.
transaction(amount: UFix64, to: Address) {
    prepare(sender: auth(BorrowValue) &Account) {
        let vault = sender.storage.borrow<auth(Token.Withdraw) &Token.Vault>(from: /storage/token)
            ?? panic("the signer has no vault")
        vault.transfer(amount: amount, to: to)
    }
}
