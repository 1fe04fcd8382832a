import Counter from 0x01

transaction {
    prepare(signer: &Account) {
        Counter.increment()
        log(Counter.count)
        panic("\(signer.address) changed their mind")
    }
}
