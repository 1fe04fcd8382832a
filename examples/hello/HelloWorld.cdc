access(all) contract HelloWorld {
    access(all) event Greeted(name: String)

    access(all) let greeting: String

    init() {
        self.greeting = "Hello"
    }

    access(all) fun greet(_ name: String): String {
        pre {
            name != "": "there is nobody to greet"
        }
        emit Greeted(name: name)
        return "\(self.greeting), \(name)!"
    }
}
