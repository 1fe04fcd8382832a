import Counter from 0x01

transaction {
    prepare(signer: &Account) {
        Counter.increment()
        log(Counter.count)
        panic("changed my mind")
    }
}
