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
    let numbers = [left, right, calls]
    numbers[0] <-> numbers[2]
    log(numbers)
    log(greeting)
}
