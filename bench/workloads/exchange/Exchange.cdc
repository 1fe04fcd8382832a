// Constant-product pools with fees, a price oracle and a router.
access(all) contract Exchange {
    access(all) event Swapped(pool: String, amountIn: UFix64, amountOut: UFix64)

    access(all) let feeRate: UFix64
    access(self) let pools: @{String: Pool}

    access(all) resource Vault {
        access(all) let token: String
        access(all) var balance: UFix64

        init(token: String, balance: UFix64) {
            self.token = token
            self.balance = balance
        }

        access(all) fun withdraw(amount: UFix64): @Vault {
            pre { amount <= self.balance: "cannot withdraw \(amount) \(self.token)" }
            self.balance = self.balance - amount
            return <-create Vault(token: self.token, balance: amount)
        }

        access(all) fun deposit(from: @Vault) {
            pre { from.token == self.token: "expected \(self.token), got \(from.token)" }
            self.balance = self.balance + from.balance
            destroy from
        }
    }

    access(all) struct Quote {
        access(all) let amountOut: UFix64
        access(all) let priceImpact: UFix64

        view init(amountOut: UFix64, priceImpact: UFix64) {
            self.amountOut = amountOut
            self.priceImpact = priceImpact
        }
    }

    access(all) resource Pool {
        access(all) let name: String
        access(self) let reserves: @{String: Vault}
        access(all) var cumulativePrice: UInt256
        access(all) var depth: UFix64

        init(first: @Vault, second: @Vault) {
            self.name = Exchange.pairName(first.token, second.token)
            self.cumulativePrice = 0
            self.depth = Exchange.squareRoot(first.balance) * Exchange.squareRoot(second.balance)
            self.reserves <- {first.token: <-first, second.token: <-second}
        }

        access(all) view fun reserve(_ token: String): UFix64 {
            return self.reserves[token]?.balance ?? panic("\(self.name) holds no \(token)")
        }

        access(all) view fun quote(amount: UFix64, from: String, to: String): Quote {
            let net = amount * (1.0 - Exchange.feeRate)
            let share = net / (self.reserve(from) + net)
            return Quote(amountOut: self.reserve(to) * share, priceImpact: share)
        }

        access(all) fun swap(_ payment: @Vault, to: String): @Vault {
            post { self.depth >= before(self.depth) * 0.9999: "the pool has lost depth" }
            let from = payment.token
            let amount = payment.balance
            let quote = self.quote(amount: amount, from: from, to: to)
            assert(quote.priceImpact < 0.05, message: "the trade moves the price too far")

            let incoming = (&self.reserves[from] as &Vault?)!
            let outgoing = (&self.reserves[to] as &Vault?)!
            incoming.deposit(from: <-payment)
            let proceeds <- outgoing.withdraw(amount: quote.amountOut)

            let price = Exchange.scaled(outgoing.balance) * 1_000_000_000_000_000_000 / Exchange.scaled(incoming.balance)
            self.cumulativePrice = self.cumulativePrice + price
            self.depth = Exchange.squareRoot(incoming.balance) * Exchange.squareRoot(outgoing.balance)
            emit Swapped(pool: self.name, amountIn: amount, amountOut: quote.amountOut)
            return <-proceeds
        }
    }

    access(all) view fun pairName(_ first: String, _ second: String): String {
        return first < second ? "\(first)/\(second)" : "\(second)/\(first)"
    }

    access(all) view fun scaled(_ amount: UFix64): UInt256 {
        return UInt256(amount) * 100_000_000 + UInt256((amount % 1.0) * 100_000_000.0)
    }

    /// Newton's method, from above.
    access(all) view fun squareRoot(_ value: UFix64): UFix64 {
        var root = value / 2.0 + 1.0
        var next = (root + value / root) / 2.0
        while next < root {
            root = next
            next = (root + value / root) / 2.0
        }
        return root
    }

    access(self) view fun pool(_ first: String, _ second: String): &Pool {
        return &self.pools[self.pairName(first, second)] as &Pool? ?? panic("no pool for \(first) and \(second)")
    }

    access(all) view fun quote(amount: UFix64, path: [String]): UFix64 {
        var result = amount
        var hop = 1
        while hop < path.length {
            result = self.pool(path[hop - 1], path[hop]).quote(amount: result, from: path[hop - 1], to: path[hop]).amountOut
            hop = hop + 1
        }
        return result
    }

    access(all) fun swap(_ payment: @Vault, path: [String]): @Vault {
        if path.length < 2 {
            return <-payment
        }
        let proceeds <- self.pool(path[0], path[1]).swap(<-payment, to: path[1])
        return <-self.swap(<-proceeds, path: path.slice(from: 1, upTo: path.length))
    }

    init() {
        self.feeRate = 0.003
        self.pools <- {}
        let tokens = ["FLOW", "USDC", "WETH", "WBTC"]
        for i, first in tokens {
            for second in tokens.slice(from: i + 1, upTo: tokens.length) {
                let pool <- create Pool(
                    first: <-create Vault(token: first, balance: 2_000_000.0 + UFix64(i) * 150_000.0),
                    second: <-create Vault(token: second, balance: 3_500_000.0)
                )
                self.pools[pool.name] <-! pool
            }
        }
        self.account.storage.save(<-create Vault(token: "FLOW", balance: 10_000_000.0), to: /storage/flow)
    }
}
