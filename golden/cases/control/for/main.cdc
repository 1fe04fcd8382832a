access(all) fun main() {
    for index, fruit in ["fig", "lime"] {
        log("\(index): \(fruit)")
    }
    let countdown = InclusiveRange(6, 0, step: -3)
    for number in countdown {
        log(number)
    }
    log(countdown.contains(4))
}
