access(all) struct interface Thenable {
    access(all) fun __proto__(): String {
        pre {
            self.then() != ""
        }
        return "default"
    }

    access(all) view fun then(): String
}

access(all) struct Odd: Thenable {
    access(all) let constructor: Int
    access(all) let prototype: Int

    init() {
        self.constructor = 1
        self.prototype = 2
    }

    access(all) view fun then(): String {
        return "then"
    }

    access(all) fun toString(): String {
        return "toString"
    }
}

access(all) fun main() {
    let odd = Odd()
    log([odd.constructor, odd.prototype])
    log([odd.then(), odd.toString(), odd.__proto__()])
}
