access(all) fun main() {
    log(“Hello”)
}
