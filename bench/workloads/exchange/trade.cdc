import Exchange from 0x01

// Takes the best of several round trips.
transaction(amount: UFix64) {
    prepare(signer: auth(BorrowValue) &Account) {
        let wallet = signer.storage.borrow<&Exchange.Vault>(from: /storage/flow) ?? panic("the signer has no FLOW")
        let paths = [
            ["FLOW", "USDC", "WETH", "FLOW"],
            ["FLOW", "WETH", "WBTC", "FLOW"],
            ["FLOW", "WBTC", "USDC", "FLOW"],
            ["FLOW", "USDC", "WBTC", "WETH", "FLOW"]
        ]
        var best = 0
        var bestReturn = 0.0
        for index, path in paths {
            let expected = Exchange.quote(amount: amount, path: path)
            if expected > bestReturn {
                best = index
                bestReturn = expected
            }
        }
        let proceeds <- Exchange.swap(<-wallet.withdraw(amount: amount), path: paths[best])
        assert(proceeds.balance >= bestReturn * 0.995, message: "too much slippage")
        wallet.deposit(from: <-proceeds)
    }
}
