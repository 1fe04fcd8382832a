pub fun main() {}
