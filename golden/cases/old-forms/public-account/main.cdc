access(all) fun main() {
    let account: PublicAccount = getAccount(0x01)
}
