transaction {
    prepare(signer: auth(Storage, Capabilities) &Account) {
        signer.storage.save("old", to: /storage/old)
        signer.storage.save("new", to: /storage/new)
        let capability = signer.capabilities.storage.issue<&String>(/storage/old)

        let controller = signer.capabilities.storage.getController(byCapabilityID: capability.id)!
        controller.setTag("for a friend")
        controller.retarget(/storage/new)
        log(capability.borrow())

        signer.capabilities.storage.forEachController(forPath: /storage/new, fun (each: &StorageCapabilityController): Bool {
            log(each.tag)
            return true
        })
        controller.delete()
        log(capability.check())
    }
}
