import "Counter"

transaction {
    prepare(signer: &Account) {
        log("Signed by \(signer.address)")
    }

    execute {
        Counter.raise(by: 100)
        Counter.raise(by: 20)
        log(Counter.count)
    }
}
