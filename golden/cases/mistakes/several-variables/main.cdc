access(all) fun main() {
    let a, b = 1, 2
}
