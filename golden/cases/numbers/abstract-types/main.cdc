access(all) fun describe(_ number: Number): String {
    return "\(number) is a \(number.getType().identifier)"
}

access(all) fun main() {
    let integers: [Integer] = [1 as UInt8, -1 as Int64]
    for integer in integers {
        log(describe(integer))
    }
    log(describe(1.5))
}
