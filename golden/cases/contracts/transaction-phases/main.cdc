// signers: ["0x01", "0x02"]
// args: [3]
transaction(amount: Int) {
    let parties: [Address]

    prepare(sender: &Account, receiver: &Account) {
        self.parties = [sender.address, receiver.address]
    }

    pre {
        amount > 0: "nothing to send"
    }

    execute {
        log("\(amount) from \(self.parties[0]) to \(self.parties[1])")
    }

    post {
        self.parties.length == 2
    }
}
