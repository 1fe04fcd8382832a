access(all) fun main() {
    let block = getBlock(at: getCurrentBlock().height)!
    log([block.id.length, block.height, block.view >= 0, block.timestamp >= 0.0, getTransactionIndex()])
    log(getAuthAccount<auth(Storage) &Account>(0x01).address)
}
