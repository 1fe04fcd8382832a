access(all) fun main(): String {
    let builder = StringBuilder()
    for word in ["one", "two"] {
        builder.append(word)
        builder.appendCharacter(" ")
    }
    log(builder.length)
    return builder.toString()
}
