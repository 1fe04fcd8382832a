access(all) struct Pair {
    access(all) var left: [Int]
    access(all) var right: [Int]

    init() {
        self.left = [1]
        self.right = [2]
    }

    access(all) fun overwrite() {
        let old = &self.left as &[Int]
        self.left = [3]
        log(old.length)
    }

    access(all) fun exchange(with other: &Pair) {
        self.left <-> other.left
    }
}

access(all) fun main(): Pair {
    let pair = Pair()
    pair.overwrite()
    pair.exchange(with: &Pair() as &Pair)
    return pair
}
