access(all) fun pay(to: Address, memo: String, amount: UFix64) {}

access(all) fun main() {
    pay(to: 0x01, amount: 1.0)
}
