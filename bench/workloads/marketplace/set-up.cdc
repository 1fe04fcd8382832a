import Gallery from 0x01

transaction {
    prepare(first: auth(Storage, Capabilities) &Account, second: auth(Storage, Capabilities) &Account) {
        Gallery.setUp(first, firstID: 1, count: 200)
        Gallery.setUp(second, firstID: 1001, count: 200)
    }
}
