access(all) fun main(): Int {
    let prices = [4, 9]
    let label = "🍋".concat("s")
    return prices[0] * label.length + (Int.fromString("2") ?? 0)
}
