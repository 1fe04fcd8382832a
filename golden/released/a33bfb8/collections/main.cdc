access(all) struct Pair {
    access(all) var left: [Int]
    access(all) var right: [Int]

    init() {
        self.left = [1]
        self.right = [2]
    }

    access(all) fun turn(_ other: &Pair) {
        let old = &self.left as &[Int]
        self.left = [3]
        log(old.length)
        self.left <-> self.right
        self.left <-> other.left
    }
}

access(all) fun arrays() {
    let items = [1, 2]
    items.append(3)
    items.appendAll([4, 5])
    items.insert(at: 0, 0)
    items[1] = 9
    items[0] <-> items[1]
    let place: Integer = UInt8(1)
    log([items.remove(at: place), items.removeFirst(), items.removeLast(), items.length, items[0]])
    log([items.contains(2), items.firstIndex(of: 3), items == [2, 3, 4]])
    log(items.reverse().concat([7]).slice(from: 1, upTo: 4).toConstantSized<[Int; 3]>()!.toVariableSized())
    log(items.filter(view fun (n: Int): Bool { return n > 2 }).map(fun (n: Int): String { return n.toString() }))
    for index, item in items { log(index * item) }
    let optionals: [Int?] = [1, nil]
    optionals[0] <-> optionals[0]
    log(optionals)
}

access(all) fun throughReferences() {
    let rows = [[1], [2, 3]]
    let view = &rows as &[[Int]]
    log(view.reverse())
    log(view.concat([[4]]))
    log(view.slice(from: 0, upTo: 1))
    log(view.filter(view fun (row: &[Int]): Bool { return row.length > 1 }))
    log(view.map(fun (row: &[Int]): Int { return row.length }))
    log(view.toConstantSized<[&[Int]; 2]>())
    let fixed: [[Int]; 1] = [[5]]
    log((&fixed as &[[Int]; 1]).toVariableSized())
    for row in view { log(*row) }
    let mixed: [AnyStruct] = [1]
    log((&mixed as &[AnyStruct])[0])
}

access(all) fun dictionaries() {
    let table = {"a": 1}
    table["b"] = 2
    log([table.insert(key: "a", 3), table.remove(key: "b"), table["a"], table.length])
    log([table.keys, table.values, table.containsKey("b")])
    table.forEachKey(fun (key: String): Bool {
        log(key)
        return true
    })
    table["a"] <-> table["c"]
    for key in table { log(key) }
}

access(all) fun main(): [Pair] {
    arrays()
    throughReferences()
    dictionaries()
    let first = Pair()
    let second = first
    first.turn(&second as &Pair)
    return [first, second]
}
