// compiles: true
transaction {
    prepare(signer: auth(Contracts) &Account) {
        let code = "access(all) contract Late { init(year: Int) { log(year) } }"
        log(signer.contracts.add(name: "Late", code: code.utf8, 2024).name)
    }
}
