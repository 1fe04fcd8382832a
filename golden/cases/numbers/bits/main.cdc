access(all) fun main() {
    let flags: UInt8 = 0b1100
    log([flags & 0b0110, flags | 1, flags ^ 0xff, flags << 2, flags >> 2])
    log(1 << 70)
}
