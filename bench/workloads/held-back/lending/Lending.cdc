import Coin from 0x01

// Loans against collateral. Balances are scaled by an index of interest, whose rate follows how much of a reserve is lent.
access(all) contract Lending {
    access(all) entitlement Manage

    access(all) event Supplied(position: UInt64, token: String, amount: UFix64)
    access(all) event Drawn(position: UInt64, token: String, amount: UFix64, health: UFix128)

    access(all) enum Side: UInt8 {
        access(all) case credit
        access(all) case debit
    }

    access(all) struct interface RateModel {
        access(all) view fun yearlyRate(utilization: UFix128): UFix128 {
            post { result <= 4.0: "the rate is above its cap" }
        }
    }

    access(all) struct KinkedRate: RateModel {
        access(all) let base: UFix128
        access(all) let kink: UFix128

        init(base: UFix128, kink: UFix128) {
            self.base = base
            self.kink = kink
        }

        access(all) view fun yearlyRate(utilization: UFix128): UFix128 {
            if utilization <= self.kink { return self.base + 0.04 * utilization / self.kink }
            return self.base + 0.04 + 0.6 * (utilization - self.kink) / (1.0 - self.kink)
        }
    }

    access(all) struct Reserve {
        access(all) let price: UFix64
        access(all) let collateralFactor: UFix64
        access(all) let model: {RateModel}
        access(all) var index: UFix128
        access(all) var updatedAt: UInt64
        access(all) var totals: {Side: UFix128}

        init(price: UFix64, collateralFactor: UFix64, model: {RateModel}) {
            self.price = price
            self.collateralFactor = collateralFactor
            self.model = model
            self.index = 1.0
            self.updatedAt = 0
            self.totals = {Side.credit: 0.0, Side.debit: 0.0}
        }

        access(contract) fun accrue(now: UInt64) {
            let supplied = self.totals[Side.credit]!
            if now == self.updatedAt || supplied == 0.0 { return }
            let rate = self.model.yearlyRate(utilization: self.totals[Side.debit]! / supplied)
            self.index = self.index * Lending.power(1.0 + rate / 31_557_600.0, now - self.updatedAt)
            self.updatedAt = now
        }

        access(contract) fun record(old: Balance, new: Balance) {
            self.totals[old.side] = self.totals[old.side]!.saturatingSubtract(old.scaled)
            self.totals[new.side] = self.totals[new.side]! + new.scaled
        }
    }

    access(all) struct Balance {
        access(all) let side: Side
        access(all) let scaled: UFix128

        view init(side: Side, scaled: UFix128) {
            self.side = side
            self.scaled = scaled
        }

        access(all) view fun plus(_ scaled: UFix128, on side: Side): Balance {
            if side == self.side { return Balance(side: side, scaled: self.scaled + scaled) }
            return scaled > self.scaled
                ? Balance(side: side, scaled: scaled - self.scaled)
                : Balance(side: self.side, scaled: self.scaled - scaled)
        }
    }

    access(all) resource Position {
        access(all) let id: UInt64
        access(all) let balances: {Type: Balance}

        init(id: UInt64) {
            self.id = id
            self.balances = {}
        }

        access(all) view fun health(): UFix128 {
            var collateral: UFix128 = 0.0
            var debt: UFix128 = 0.0
            for type in self.balances.keys {
                let balance = self.balances[type]!
                let reserve = Lending.reserves[type]!
                let worth = balance.scaled * reserve.index * UFix128(reserve.price)
                if balance.side == Side.credit {
                    collateral = collateral + worth * UFix128(reserve.collateralFactor)
                } else {
                    debt = debt + worth
                }
            }
            return debt < 0.01 ? UFix128.max : collateral / debt
        }

        access(all) fun supply(from: @{Coin.Vault}) {
            pre { Lending.reserves.containsKey(from.getType()): "unsupported token \(from.getType().identifier)" }
            let type = from.getType()
            self.adjust(type, by: from.balance, on: Side.credit)
            emit Supplied(position: self.id, token: type.identifier, amount: from.balance)
            Lending.vault(type).deposit(from: <-from)
        }

        access(Manage) fun draw(_ type: Type, amount: UFix64): @{Coin.Vault} {
            post { self.health() >= 1.1: "position \(self.id) would be unhealthy" }
            self.adjust(type, by: amount, on: Side.debit)
            emit Drawn(position: self.id, token: type.identifier, amount: amount, health: self.health())
            return <-Lending.vault(type).withdraw(amount: amount)
        }

        access(self) fun adjust(_ type: Type, by amount: UFix64, on side: Side) {
            let reserve = (&Lending.reserves[type] as &Reserve?)!
            reserve.accrue(now: Lending.clock)
            let old = self.balances[type] ?? Balance(side: side, scaled: 0.0)
            let new = old.plus(UFix128(amount) / reserve.index, on: side)
            reserve.record(old: old, new: new)
            self.balances[type] = new
        }
    }

    access(all) var clock: UInt64
    access(self) var positions: UInt64
    access(contract) let reserves: {Type: Reserve}
    access(self) let vaults: @{Type: {Coin.Vault}}

    access(all) fun wait(seconds: UInt64) { self.clock = self.clock + seconds }

    access(all) fun open(): @Position {
        self.positions = self.positions + 1
        return <-create Position(id: self.positions)
    }

    access(contract) view fun vault(_ type: Type): auth(Coin.Withdraw) &{Coin.Vault} {
        return (&self.vaults[type])!
    }

    access(all) view fun power(_ base: UFix128, _ exponent: UInt64): UFix128 {
        var product: UFix128 = 1.0
        var square = base
        var left = exponent
        while left > 0 {
            if left & 1 == 1 { product = product * square }
            square = square * square
            left = left >> 1
        }
        return product
    }

    init() {
        let gold = Type<@Coin.Gold>()
        let silver = Type<@Coin.Silver>()
        self.clock = 0
        self.positions = 0
        self.reserves = {
            gold: Reserve(price: 84.5, collateralFactor: 0.8, model: KinkedRate(base: 0.01, kink: 0.45)),
            silver: Reserve(price: 1.02, collateralFactor: 0.9, model: KinkedRate(base: 0.02, kink: 0.8))
        }
        self.vaults <- {gold: <-Coin.mint(gold, amount: 0.0), silver: <-Coin.mint(silver, amount: 0.0)}
    }
}
