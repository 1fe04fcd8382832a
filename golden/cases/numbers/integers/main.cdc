access(all) fun main(): Int {
    let seven = 7
    log([seven + 2, seven - 9, seven * 3, -seven / 2, -seven % 2])
    log([0b1010, 0o17, 0xff, 1_000_000])
    log(seven < 8 && seven <= 7 && seven > 6 && seven >= 7 && seven != 0)
    // `Int` has no bound, and stays exact past 2^53.
    return 9007199254740991 + seven
}
