access(all) fun main() {
    var count = 1
    count += 1
    count -= 1
    count *= 2
}
