import Books as Accounts from 0x01

transaction {
    prepare(signer: &Account) {
        Accounts.record(amount: 5)
    }
}
