access(all) struct Point {
    access(all) var x: Int
    access(all) let tags: [String]

    init(x: Int) {
        self.x = x
        self.tags = []
    }

    access(all) fun shift(by distance: Int) {
        self.x = self.x + distance
        self.tags.append("shifted")
    }
}

access(all) fun main() {
    let first = Point(x: 1)
    let second = first
    let shift = second.shift
    shift(2)
    log([first.x, second.x])
    log([first.tags, second.tags])
}
