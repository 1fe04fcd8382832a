import Ledger from 0x01

#version("1.0")

access(all) contract Books: Ledger {
    access(all) event Changed(total: Int)

    access(self) var total: Int

    access(contract) fun add(_ amount: Int) {
        self.total = self.total + amount
        emit Changed(total: self.total)
    }

    access(account) fun keeper(): Address {
        return self.account.address
    }

    access(all) fun record(amount: Int) {
        self.add(amount)
    }

    init() {
        self.total = 0
    }
}
