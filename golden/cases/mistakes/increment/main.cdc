access(all) fun main() {
    var count = 0
    count++
}
