// compiles: true
transaction {
    prepare(signer: auth(Contracts) &Account) {
        let start = "access(all) contract Clock { access(all) struct Time {}; access(all) let hour: Int; "
        let withField = start.concat("access(all) let minute: Int; init() { self.hour = 0; self.minute = 0 } }")
        let withFunction = start.concat("access(all) fun next(): Int { return self.hour + 1 }; init() { self.hour = 0 } }")

        log(signer.contracts.tryUpdate(name: "Clock", code: withField.utf8).deployedContract == nil)
        log(signer.contracts.update(name: "Clock", code: withFunction.utf8).name)
        log(signer.contracts.get(name: "Clock")!.publicTypes())
    }
}
