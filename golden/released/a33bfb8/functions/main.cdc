// args: [5]
access(all) let early = twice(1)
access(all) let late = 10

access(all) fun twice(_ n: Int): Int {
    pre { n > 0: "too small" }
    post { result > before(n) }
    return n * 2 + late
}

access(all) struct Counter {
    access(all) var count: Int

    init() {
        let read = fun (): Int { return self.count }
        self.count = 1
        log(read())
    }

    access(all) fun next(): Int {
        self.count = self.count + 1
        return self.count
    }
}

access(all) fun main(n: Int): Int {
    let named = twice
    let counter = Counter()
    let bound = counter.next
    let scalar = UInt8(7).toString
    let constructor = Counter
    let generic = getAccount(0x01).storage.check
    log([named(n), bound(), constructor().count])
    log([scalar(), generic<Int>(from: /storage/none)])
    log(constructor.getType())
    return early
}
