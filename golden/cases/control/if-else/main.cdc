access(all) fun sign(_ number: Int): String {
    if number < 0 {
        return "negative"
    } else if number == 0 {
        return "zero"
    } else {
        return number > 100 || !(number < 50) ? "large" : "small"
    }
}

access(all) fun main(): [String] {
    return [sign(-1), sign(0), sign(1), sign(70)]
}
