access(all) fun main(): String {
    let name = "Caf\u{65}\u{301}"
    log(name.length)
    log(name == "Café")
    log(name.slice(from: 1, upTo: 3).concat("\t\"\\\n"))
    log("a,b".split(separator: ","))
    log("apple" < "pear")
    log(String.encodeHex(name.utf8))
    return "\(name) has \(name.length) letters"
}
