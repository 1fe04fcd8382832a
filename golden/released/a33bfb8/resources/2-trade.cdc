// args: [7]
import Bank from 0x01

transaction(value: Int) {
    let coin: @Bank.Coin

    prepare(signer: auth(Storage) &Account) {
        signer.storage.save(<-Bank.mint(1), to: /storage/coin)
        let stored = signer.storage.borrow<&Bank.Coin>(from: /storage/coin)!
        stored.merge(<-Bank.mint(value))
        log([stored.value, stored.owner!.address, stored.uuid > 0])
        self.coin <- Bank.exchange(<-Bank.mint(2))
    }

    execute {
        let list <- [<-self.coin, <-Bank.mint(3)]
        list[0].merge(<-Bank.mint(4))
        list[0] <-> list[1]
        destroy Bank.receipt(&list[1] as &Bank.Coin)
        let table <- {"a": <-list.removeFirst()}
        var spare: @Bank.Coin? <- nil
        spare <-! table.remove(key: "a")
        table["b"] <-> spare

        let stamped <- attach Bank.Stamp(year: 1999) to <-list.removeLast()
        log(stamped[Bank.Stamp]!.describe())
        stamped.forEachAttachment(fun (each: &AnyResourceAttachment) { log(each.getType()) })
        remove Bank.Stamp from stamped
        destroy stamped
        destroy spare
        destroy table
        destroy list
    }
}
