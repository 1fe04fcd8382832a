access(all) resource Coin {
    access(all) let value: Int

    init(value: Int) {
        self.value = value
    }
}

access(all) fun melt(_ coin: @Coin): Int {
    let value = coin.value
    destroy coin
    return value
}

access(all) fun main() {
    var held <- create Coin(value: 1)
    var spare <- create Coin(value: 2)
    held <-> spare
    let old <- held <- create Coin(value: 3)
    log([melt(<-old), melt(<-held)])

    var slot: @Coin? <- nil
    slot <-! spare
    if let coin <- slot {
        log(coin.uuid)
        destroy coin
    }
}
