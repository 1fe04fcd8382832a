transaction {
    prepare(signer: auth(Storage, Capabilities) &Account) {
        let capability = signer.capabilities.storage.issue<&[String]>(/storage/names)
        signer.capabilities.publish(capability, at: /public/names)

        let names = getAccount(signer.address)
            .capabilities
            .borrow<&[String]>(/public/names)!
        log(names.length)
    }
}
