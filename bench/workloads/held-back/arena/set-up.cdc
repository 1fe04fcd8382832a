import Arena from 0x01

transaction(names: [String]) {
    prepare(signer: auth(SaveValue) &Account) {
        signer.storage.save(<-Arena.createGuild(names: names), to: /storage/guild)
    }
}
