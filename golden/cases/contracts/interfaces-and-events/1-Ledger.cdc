access(all) contract interface Ledger {
    access(all) event Recorded(amount: Int)

    access(all) fun record(amount: Int) {
        post {
            emit Recorded(amount: amount)
        }
    }
}
