transaction {
    prepare(signer: auth(Capabilities) &Account) {
        signer.link<&Int>(/public/count, target: /storage/count)
    }
}
