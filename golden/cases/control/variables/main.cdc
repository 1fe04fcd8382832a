access(all) let greeting = "hello"
access(all) var calls = 0

access(all) fun main() {
    var left = 1
    var right = 2
    left <-> right
    calls = calls + 1
    if left > right {
        // The outer `left` is in scope until the inner one is declared.
        let left = left * 10
        log(left)
    }
    log([left, right, calls])
    log(greeting)
}
