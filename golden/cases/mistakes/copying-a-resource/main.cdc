access(all) resource Coin {}

access(all) fun main() {
    let coin = create Coin()
    destroy coin
}
