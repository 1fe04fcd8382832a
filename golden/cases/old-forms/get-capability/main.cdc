access(all) fun main() {
    getAccount(0x01).getCapability<&Int>(/public/count)
}
