transaction {
    prepare(signer: auth(Storage) &Account) {
        signer.storage.save([1, 2], to: /storage/numbers)
        signer.storage.borrow<auth(Mutate) &[Int]>(from: /storage/numbers)!.append(3)
    }
}
