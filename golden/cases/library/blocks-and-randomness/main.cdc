access(all) fun main() {
    let block = getCurrentBlock()
    log(getBlock(at: block.height)?.id == block.id)
    log(getBlock(at: block.height + 1) == nil)
    // A chain's seed decides the draws, so each run gives the same.
    log(revertibleRandom<UInt64>())
    log(revertibleRandom<UInt8>(modulo: 6) < 6)
}
