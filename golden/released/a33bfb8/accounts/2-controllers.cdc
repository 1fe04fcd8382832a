// signers: ["0x01", "0x02"]
transaction {
    prepare(giver: auth(Capabilities, Inbox) &Account, taker: auth(Inbox) &Account) {
        let stored = giver.capabilities.storage
        let first = stored.getController(byCapabilityID: stored.issueWithType(/storage/a, type: Type<&Int>()).id)!
        first.setTag("first")
        first.retarget(/storage/b)
        log([first.capabilityID, first.capability, first.borrowType, first.tag, first.target()])
        stored.forEachController(forPath: /storage/b, fun (each: &StorageCapabilityController): Bool { log(each.tag); return true })
        first.delete()
        log(stored.getControllers(forPath: /storage/b))

        let whole = giver.capabilities.account
        let second = whole.getController(byCapabilityID: whole.issueWithType(Type<&Account>()).id)!
        second.setTag("second")
        log([second.capabilityID, second.capability, second.borrowType, second.tag])
        whole.forEachController(fun (each: &AccountCapabilityController): Bool { log(each.tag); return true })
        second.delete()
        log(whole.getControllers())

        giver.inbox.publish(whole.issue<&Account>(), name: "kept", recipient: taker.address)
        giver.inbox.publish(whole.issue<&Account>(), name: "given", recipient: taker.address)
        log([giver.inbox.unpublish<&Account>("kept"), taker.inbox.claim<&Account>("given", provider: giver.address)])
    }
}
