// compiles: true
transaction {
    prepare(signer: auth(Contracts) &Account) {
        log(signer.contracts.names)
        log(signer.contracts.remove(name: "Clock")?.name)
        log(signer.contracts.remove(name: "Watch")?.name)
    }
}
