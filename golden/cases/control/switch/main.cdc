access(all) fun word(_ count: Int): String {
    switch count {
    case 0:
        return "none"
    case 1:
        break
    default:
        return "many"
    }
    return "one"
}

access(all) fun main() {
    log([word(0), word(1), word(2)])
    switch [1, 2] {
    case [1]:
        log("short")
    case [1, 2]:
        log("equal by content")
    }
}
