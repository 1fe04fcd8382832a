transaction {
    prepare(signer: auth(SaveValue, Capabilities) &Account) {
        signer.storage.save("open", to: /storage/sign)
        let capability: Capability<&String> = signer.capabilities.storage.issue<&String>(/storage/sign)
        signer.capabilities.publish(capability, at: /public/sign)
        log(getAccount(signer.address).capabilities.borrow<&String>(/public/sign)?.length)
        signer.capabilities.storage.getController(byCapabilityID: capability.id)!.delete()
        log(capability.check())
    }
}
