access(all) contract Bank {
    access(all) resource interface Provider {
        access(all) fun withdraw(amount: UFix64) {
            pre {
                amount < 100.0: "above the daily limit"
            }
        }
    }
}
