access(all) fun main() {
    let flag: Character = "🇨🇦"
    for character in "a🇨🇦" {
        log(character == flag)
    }
    log("flow"[1].toString())
    log(String.fromCharacters([flag, "!"]))
}
