access(all) resource Coin {}

access(all) fun main() {
    let coin <- create Coin()
    let purse <- [<-coin]
    log(coin.uuid)
    destroy purse
}
