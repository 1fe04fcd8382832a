transaction {
    prepare(signer: auth(Storage) &Account) {
        signer.save(1, to: /storage/count)
        signer.borrow<&Int>(from: /storage/count)
        signer.load<Int>(from: /storage/count)
    }
}
