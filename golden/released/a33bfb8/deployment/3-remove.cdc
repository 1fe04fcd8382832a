transaction {
    prepare(signer: auth(Contracts) &Account) {
        log(signer.contracts.remove(name: "Late")?.name)
    }
}
