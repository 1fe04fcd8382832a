access(all) contract Clock {
    access(all) struct Time {}

    access(all) let hour: Int

    init() {
        self.hour = 9
    }
}
