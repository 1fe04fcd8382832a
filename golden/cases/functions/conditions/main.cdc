access(all) var balance = 10

access(all) fun withdraw(_ amount: Int): Int {
    pre {
        amount <= balance: "cannot withdraw \(amount) of \(balance)"
    }
    post {
        balance == before(balance) - result
    }
    balance = balance - amount
    return amount
}

access(all) fun main() {
    log(withdraw(7))
    log(withdraw(7))
}
