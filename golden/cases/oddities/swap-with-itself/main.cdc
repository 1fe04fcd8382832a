access(all) resource Coin {}

access(all) fun main() {
    var coin <- create Coin()
    coin <-> coin
    destroy coin
}
