import constructor from 0x01

access(all) fun main(): {String: Int} {
    log(constructor.__proto__["toString"])
    log(constructor.valueOf.__proto__.rawValue)
    return *constructor.__proto__
}
