// A game whose heroes get their gear as attachments, and describe themselves through views.
access(all) contract Arena {
    access(all) entitlement Fight

    access(all) event Duel(winner: String, loser: String, turns: Int, standing: Standing)

    access(all) enum Element: UInt8 {
        access(all) case fire
        access(all) case water
        access(all) case wood
    }

    access(all) struct Stats {
        access(all) let attack: Int32
        access(all) let defence: Int32
        access(all) let speed: Int32

        view init(attack: Int32, defence: Int32, speed: Int32) {
            self.attack = attack
            self.defence = defence
            self.speed = speed
        }

        access(all) view fun plus(_ other: Stats): Stats {
            return Stats(attack: self.attack + other.attack, defence: self.defence + other.defence, speed: self.speed + other.speed)
        }
    }

    access(all) struct Standing {
        access(all) let title: String
        access(all) let wins: UInt32

        init(title: String, wins: UInt32) {
            self.title = title
            self.wins = wins
        }
    }

    access(all) struct Dice {
        access(self) var state: Word64

        init(seed: Word64) { self.state = seed }

        access(all) fun roll(_ sides: Int32): Int32 {
            self.state = self.state ^ (self.state << 13)
            self.state = self.state ^ (self.state >> 7)
            self.state = self.state ^ (self.state << 17)
            return Int32(self.state % Word64(sides)) + 1
        }
    }

    access(all) attachment Sword for Hero {
        access(all) let edge: Int32

        init(edge: Int32) { self.edge = edge }

        access(all) view fun bonus(): Stats {
            return Stats(attack: base.element == Element.fire ? self.edge * 2 : self.edge, defence: 0, speed: -1)
        }

        access(all) view fun epithet(): String { return "the Sharp" }
    }

    access(all) attachment Shield for Hero {
        access(all) var blocks: UInt64

        init() { self.blocks = 0 }

        access(all) view fun bonus(): Stats { return Stats(attack: 0, defence: base.level / 2 + 2, speed: -2) }

        access(Fight) fun block(_ damage: Int32): Int32 {
            self.blocks = self.blocks + 1
            return self.blocks % 3 == 0 ? damage / 2 : damage
        }
    }

    access(all) resource Hero {
        access(all) let name: String
        access(all) let element: Element
        access(all) let level: Int32
        access(all) var health: Int32
        access(all) var wins: UInt32

        init(name: String, element: Element, level: Int32) {
            self.name = name
            self.element = element
            self.level = level
            self.health = 0
            self.wins = 0
        }

        access(Fight) fun rest() { self.health = 40 + self.level * 3 }

        access(Fight) fun wound(_ damage: Int32) {
            pre { damage > 0: "a blow must hurt" }
            self.health = self.health - damage
        }

        access(Fight) fun win() { self.wins = self.wins + 1 }

        access(all) fun resolveView(_ view: Type): AnyStruct? {
            switch view {
            case Type<Stats>():
                var stats = Stats(attack: 6 + self.level, defence: self.level / 2, speed: 20 - self.level)
                self.forEachAttachment(fun (gear: &AnyResourceAttachment) {
                    if let sword = gear as? &Sword { stats = stats.plus(sword.bonus()) }
                    if let shield = gear as? &Shield { stats = stats.plus(shield.bonus()) }
                })
                return stats
            case Type<Standing>():
                return Standing(title: self.name.concat(" ").concat(self[Sword]?.epithet() ?? "the Plain"), wins: self.wins)
            }
            return nil
        }
    }

    access(all) resource Guild {
        access(self) let heroes: @{String: Hero}

        init() { self.heroes <- {} }

        access(all) fun enlist(_ hero: @Hero) { self.heroes[hero.name] <-! hero }

        access(Fight) fun borrowHero(_ name: String): auth(Fight) &Hero { return (&self.heroes[name])! }

        /// Takes the hero's sword away, and gives another.
        access(Fight) fun rearm(_ name: String, edge: Int32) {
            let hero <- self.heroes.remove(key: name) ?? panic("no hero \(name)")
            remove Sword from hero
            self.enlist(<-attach Sword(edge: edge) to <-hero)
        }
    }

    access(self) let dice: Dice

    access(all) fun createGuild(names: [String]): @Guild {
        let guild <- create Guild()
        for index, name in names {
            let hero <- create Hero(name: name, element: Element(rawValue: UInt8(index % 3))!, level: 3 + self.dice.roll(6))
            if index % 2 == 0 {
                guild.enlist(<-attach Shield() to <-hero)
            } else {
                guild.enlist(<-hero)
            }
        }
        return <-guild
    }

    /// Gives the winner.
    access(all) fun duel(_ first: auth(Fight) &Hero, _ second: auth(Fight) &Hero): auth(Fight) &Hero {
        let heroes = [first, second]
        let stats = heroes.map(fun (hero: auth(Fight) &Hero): Stats {
            hero.rest()
            return hero.resolveView(Type<Stats>())! as! Stats
        })
        var side = stats[0].speed >= stats[1].speed ? 0 : 1
        var turns = 1
        while true {
            let other = 1 - side
            let target = heroes[other]
            var damage = stats[side].attack + self.dice.roll(6) - stats[other].defence
            if (heroes[side].element.rawValue + 2) % 3 == target.element.rawValue { damage = damage * 3 / 2 }
            damage = target[Shield]?.block(damage) ?? damage
            target.wound(damage < 1 ? 1 : damage)
            if target.health <= 0 { break }
            side = other
            turns = turns + 1
        }
        let winner = heroes[side]
        let loser = heroes[side == 0 ? 1 : 0]
        winner.win()
        emit Duel(winner: winner.name, loser: loser.name, turns: turns, standing: winner.resolveView(Type<Standing>())! as! Standing)
        return winner
    }

    init() { self.dice = Dice(seed: 88172645463325252) }
}
