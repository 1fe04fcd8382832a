access(all) resource Box {
    access(all) let size: Int

    init() {
        self.size = 3
    }
}

access(all) fun main() {
    let box <- create Box()
    let references = [&box as &Box]
    log(references[0].size)
    let moved <- box
    log(references[0].size)
    destroy moved
}
