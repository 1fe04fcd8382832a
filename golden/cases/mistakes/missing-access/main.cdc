access(all) contract Greeter {
    fun greet() {}
}
