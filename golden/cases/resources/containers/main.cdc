access(all) resource Card {}

access(all) resource Album {
    access(all) var pages: @{Int: Card}
    access(all) var loose: @[Card]

    init() {
        self.pages <- {}
        self.loose <- [<-create Card(), <-create Card()]
    }

    access(all) fun file(page: Int) {
        self.pages[page] <-! self.loose.removeFirst()
    }
}

access(all) fun main() {
    let album <- create Album()
    album.file(page: 1)
    log([album.pages.length, album.loose.length])
    // Overwriting would lose the first card.
    album.file(page: 1)
    destroy album
}
