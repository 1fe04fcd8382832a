access(all) struct Score {
    pub(set) var points: Int

    init() {
        self.points = 0
    }
}
