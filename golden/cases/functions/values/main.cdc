access(all) struct Counter {
    access(all) var count: Int

    init() {
        self.count = 0
    }

    access(all) fun next(): Int {
        self.count = self.count + 1
        return self.count
    }
}

access(all) fun main() {
    let counter = Counter()
    let next = counter.next
    next()
    log(counter.count)

    let show = UInt8(7).toString
    log(show())

    let holds = getAccount(0x01).storage.check
    log(holds<Int>(from: /storage/nothing))
}
