import Arena from 0x01

// Knock-out rounds. Each winner gets a new sword.
transaction(names: [String]) {
    prepare(signer: auth(BorrowValue) &Account) {
        let guild = signer.storage.borrow<auth(Arena.Fight) &Arena.Guild>(from: /storage/guild)!
        let waiting = names
        while waiting.length > 1 {
            let winner = Arena.duel(guild.borrowHero(waiting.removeFirst()), guild.borrowHero(waiting.removeFirst())).name
            guild.rearm(winner, edge: Int32(waiting.length % 4 + 1))
            waiting.append(winner)
        }
    }
}
