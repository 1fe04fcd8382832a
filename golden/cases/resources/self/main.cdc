access(all) resource Candle {
    access(all) let colour: String

    init() {
        self.colour = "red"
    }

    // The callback could move the candle, so `self` is checked after it.
    access(all) fun burn(_ callback: fun()): String {
        callback()
        return self.colour
    }
}

access(all) fun main() {
    let candles <- [<-create Candle()]
    log(candles[0].burn(fun () {}))
    let all = &candles as auth(Remove) &[Candle]
    log(candles[0].burn(fun () { destroy all.removeLast() }))
    destroy candles
}
