import "Greeter"

access(all) contract English: Greeter {
    access(all) let greeting: String

    init() {
        self.greeting = "Hello"
    }
}
