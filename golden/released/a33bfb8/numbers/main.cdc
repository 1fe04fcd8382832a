import Comparison

access(all) fun main(): Int {
    let a = 7
    log([a + 2, a - 9, a * 3, -a / 2, a % 2, a & 3, a | 8, a ^ 1, a << 60, a >> 1])
    let b: Int8 = 100
    log([b.saturatingAdd(b), b.saturatingSubtract(-b), b.saturatingMultiply(b), b.saturatingDivide(3)])
    log([b.toString(), (19.99 * 3.0).toString(), (Word64.max + 2).toString(), (UInt256(a) << 200).toString()])
    log([UInt64.max - 1, 9007199254740991 + 1])
    log([Int16.fromString("-3"), Int16.fromBigEndianBytes(b.toBigEndianBytes()), Int16(b)])
    let wide: SignedInteger = b
    log([UFix64(wide).toString(), (-wide).toString(), String.encodeHex(wide.toBigEndianBytes())])
    log([min(a, 3), max(a, 3), clamp(a, min: 1, max: 5)])
    let range = InclusiveRange(1, a, step: 3)
    for each in range { log(each) }
    log([range.start, range.end, range.step])
    log([range.contains(4), revertibleRandom<UInt8>(modulo: 1) == 0])
    return a
}
