access(all) fun half(_ text: String): Int? {
    guard let number = Int.fromString(text) else {
        return nil
    }
    guard number % 2 == 0 else {
        return nil
    }
    return number / 2
}

access(all) fun main(): [Int?] {
    return [half("ten"), half("9"), half("8")]
}
