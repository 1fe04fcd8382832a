// signers: ["0x01", "0x02"]
transaction {
    prepare(giver: auth(Capabilities, Inbox) &Account, taker: auth(Inbox) &Account) {
        giver.inbox.publish(giver.capabilities.account.issue<&Account>(), name: "gift", recipient: taker.address)
        log(taker.inbox.claim<&Account>("gift", provider: giver.address)!.borrow()!.address)
    }
}
