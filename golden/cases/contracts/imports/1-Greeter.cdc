access(all) contract interface Greeter {
    access(all) let greeting: String
}
