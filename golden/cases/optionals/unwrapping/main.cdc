access(all) fun main() {
    let present: Int? = 3
    let absent: Int? = nil
    log(absent ?? present ?? 0)
    if let value = present {
        log(value + present!)
    }
    if var value = absent {
        value = value + 1
    } else {
        log("absent")
    }
    log(present.map(fun (value: Int): String { return value.toString() }))
    log(absent!)
}
