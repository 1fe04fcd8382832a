access(all) struct User {
    access(all) let name: String

    init(name: String) {
        self.name = name
    }

    access(all) fun greet(): String {
        return "Hi, \(self.name)"
    }
}

access(all) fun main() {
    let users = {1: User(name: "Ada")}
    log(users[1]?.name)
    log(users[1]?.greet())
    log(users[2]?.greet())
}
