access(all) fun main() {
    for number in 0...5 {
        log(number)
    }
}
