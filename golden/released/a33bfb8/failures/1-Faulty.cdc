access(all) contract Faulty {
    access(all) resource R {}

    access(all) struct interface Scoped {
        access(all) fun count(): Int {
            post { inner > 0 }
            let inner = 1
            return inner
        }
    }
    access(all) struct S: Scoped {}

    access(all) fun swapWithItself() {
        var r <- create R()
        r <-> r
        destroy r
    }

    access(all) fun positive(_ n: Int) {
        pre { n > 0: "not positive" }
        assert(n > 1, message: "not above 1")
        panic("above 1")
    }
}
