access(all) contract Counter {
    access(all) event Raised(by: UInt8, to: UInt8)

    access(all) var count: UInt8

    /// Adds to the count, and tells everyone.
    access(all) fun raise(by: UInt8) {
        // A UInt8 ends at 255. Try to pass it.
        self.count = self.count + by
        emit Raised(by: by, to: self.count)
    }

    init() {
        self.count = 0
    }
}
