access(all) fun makeCounter(): fun(): Int {
    var count = 0
    return fun (): Int {
        count = count + 1
        return count
    }
}

access(all) fun main() {
    fun twice(_ action: fun(): Int): [Int] {
        return [action(), action()]
    }
    log(twice(makeCounter()))
    let widened: fun(): AnyStruct = makeCounter()
    log(widened().getType())
}
