access(all) fun main() {
    let text = "One,Two".concat(String())
    log([text.length, text.index(of: "T"), text.count("o")])
    log([text.slice(from: 0, upTo: 3), text.toLower(), text.replaceAll(of: ",", with: ";")])
    log([text.contains("Two"), text < "P"])
    log(String.join(text.split(separator: ","), separator: " "))
    log([String.encodeHex(text.utf8), String.fromUTF8("6869".decodeHex()), String.fromCharacters([text[0]])])
    for character in "é!" { log("\(character.toString()) \(character.utf8.length) \(true)") }

    let builder = StringBuilder()
    builder.append("lost")
    builder.clear()
    builder.appendCharacter("x")
    log("\(builder.toString()) \(builder.length)")

    let address = Address(0x0102)
    log([Address.fromBytes(address.toBytes()), Address.fromString(address.toString())])
    log([StoragePath(identifier: "a")!.toString(), PublicPath(identifier: "b")!.toString()])
    log(PrivatePath(identifier: "c"))
}
