access(all) contract Gauge {
    access(all) var level: UInt8

    access(all) fun fill(_ amount: UInt8) {
        pre {
            amount > 0: "empty"
        }
        self.level = self.level + amount
    }

    init() {
        self.level = 0
    }
}
