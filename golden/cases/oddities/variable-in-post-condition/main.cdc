access(all) struct interface Counted {
    // The checker accepts `inner` here, but the condition runs where it does not exist.
    access(all) fun count(): Int {
        post { inner > 0 }
        let inner = 1
        return inner
    }
}

access(all) struct Pile: Counted {}

access(all) fun main(): Int {
    return Pile().count()
}
