import HelloWorld from 0x01

transaction {
    prepare(account: &Account) {
        log(account.address)
    }

    execute {
        log(HelloWorld.hello())
    }
}
