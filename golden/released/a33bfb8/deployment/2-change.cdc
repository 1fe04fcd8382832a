transaction {
    prepare(signer: auth(Contracts) &Account) {
        let contracts = signer.contracts
        let code = contracts.get(name: "Late")!.code
        log([contracts.names, contracts.borrow<&AnyStruct>(name: "Late") != nil])
        log(contracts.tryUpdate(name: "Late", code: "nonsense".utf8).deployedContract?.name)
        log(contracts.update(name: "Late", code: code).name)
    }
}
