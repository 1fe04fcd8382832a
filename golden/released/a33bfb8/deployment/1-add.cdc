// compiles: true
transaction {
    prepare(signer: auth(Contracts) &Account) {
        let code = "access(all) contract Late { access(all) struct S {} init(year: Int) { log(year) } }".utf8
        let added = signer.contracts.add(name: "Late", code: code, 2024)
        log([added.address, added.name, added.code.length, added.publicTypes()])
    }
}
