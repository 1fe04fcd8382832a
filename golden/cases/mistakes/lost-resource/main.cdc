access(all) resource Coin {}

access(all) fun main(keep: Bool) {
    let coin <- create Coin()
    if keep {
        return
    }
    destroy coin
}
