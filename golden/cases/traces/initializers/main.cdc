access(all) contract Config {
    access(all) struct Limit {
        init(_ value: Int) {
            assert(UInt8(value) > 0)
        }
    }

    init() {
        Limit(1)
        Limit(
            256
        )
    }
}
