access(all) fun main() {
    var left = 2
    while left > 0 {
        if left == 1 {
            log("last")
        }
        left = left - 1
    }
}
