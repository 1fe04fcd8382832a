access(all) contract Safe {
    access(all) resource Gem {}

    access(all) resource Receipt {
        access(all) let gem: &Gem
        access(all) let notes: [String]

        init(gem: &Gem) {
            self.gem = gem
            self.notes = []
        }
    }

    access(all) resource interface Sink {
        access(all) fun take(_ gem: @Gem?) {
            post { gem == nil }
        }
    }

    access(all) var gem: @Gem
    access(all) let kind: Type

    init() {
        self.kind = Type<@Gem>()
        self.gem <- create Gem()
        destroy create Receipt(gem: &self.gem as &Gem)
        self.replace()
    }

    access(all) fun replace() {
        let old <- self.gem <- create Gem()
        var spare: @Gem? <- nil
        spare <-! old
        log(spare != nil)
        destroy spare
    }
}
