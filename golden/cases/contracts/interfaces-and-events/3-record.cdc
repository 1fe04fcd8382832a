import Books as Accounts from 0x01

transaction {
    prepare(signer: &Account) {
        log(signer.address)
        Accounts.record(amount: 5)
    }
}
