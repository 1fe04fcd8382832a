access(all) fun main(): Int {
    var number = 0
    var sum = 0
    while true {
        number = number + 1
        if number % 2 == 0 {
            continue
        }
        if number > 7 {
            break
        }
        sum = sum + number
    }
    return sum
}
