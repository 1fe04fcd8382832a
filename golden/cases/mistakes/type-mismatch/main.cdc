access(all) fun pay(amount: UFix64): String {
    return amount
}

access(all) fun main() {
    pay(amount: "1.0")
}
