access(all) struct interface Named {
    access(all) let name: String

    access(all) fun introduce(): String {
        return "I am \(self.name)"
    }
}

access(all) struct interface Greeter: Named {
    access(all) fun greet(_ other: String): String {
        pre {
            other != "": "nobody to greet"
        }
    }
}

access(all) struct Host: Greeter {
    access(all) let name: String

    init() {
        self.name = "the host"
    }

    access(all) fun greet(_ other: String): String {
        return "Welcome, \(other)"
    }
}

access(all) fun main() {
    let greeter: {Greeter, Named} = Host()
    log(greeter.introduce())
    log(greeter.greet("Ada"))
    log(greeter.greet(""))
}
