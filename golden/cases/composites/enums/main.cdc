access(all) enum Suit: UInt8 {
    access(all) case hearts
    access(all) case spades
}

access(all) fun main() {
    log(Suit.spades.rawValue)
    log(Suit(rawValue: 0) == Suit.hearts)
    log(Suit(rawValue: 2) == nil)
    log({Suit.hearts: "red"}[Suit.hearts])
}
