access(all) resource Sword {
    access(all) let damage: Int

    init() {
        self.damage = 5
    }
}

access(all) attachment Rune for Sword {
    access(all) let bonus: Int

    init(bonus: Int) {
        self.bonus = bonus
    }

    access(all) fun total(): Int {
        return base.damage + self.bonus
    }
}

access(all) fun main() {
    let sword <- attach Rune(bonus: 2) to <-create Sword()
    log(sword[Rune]?.total())
    remove Rune from sword
    log(sword[Rune] == nil)
    destroy sword
}
