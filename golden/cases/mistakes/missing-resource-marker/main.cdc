access(all) resource Coin {}

access(all) fun mint(): Coin {
    return <-create Coin()
}
