import HelloWorld from 0x06

transaction {
    prepare(acct: &Account) {}

    execute {
        log(HelloWorld.greet("World"))
    }
}
