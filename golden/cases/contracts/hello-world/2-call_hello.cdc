import HelloWorld from 0x01

transaction {
    prepare(account: &Account) {}

    execute {
        log(HelloWorld.hello())
    }
}
