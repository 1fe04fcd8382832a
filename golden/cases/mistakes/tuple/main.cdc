access(all) fun main() {
    let pair = (1, "one")
}
