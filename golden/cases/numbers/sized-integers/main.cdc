access(all) fun main() {
    let small: UInt8 = 200
    log(small.saturatingAdd(100))
    log(Word8(small) + 100)
    log(UInt64.max - 1)
    log(Int256.min / 3)
    log(UInt16(258).toBigEndianBytes())
    log(Int32.fromString("-12"))
    log(small + 100)
}
