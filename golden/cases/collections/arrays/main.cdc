access(all) fun main() {
    let numbers = [3, 1]
    let copy = numbers
    numbers.append(4)
    numbers[1] = 2
    log([numbers, copy])
    log(numbers.filter(view fun (number: Int): Bool { return number > 2 }))
    log(numbers.map(fun (number: Int): String { return number.toString() }))
    let pair: [Int; 2] = [5, 6]
    log(pair.reverse().toVariableSized())
    log(numbers[3])
}
