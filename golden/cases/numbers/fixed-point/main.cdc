access(all) fun main(): UFix64 {
    let price = 19.99
    let change: Fix64 = -0.5
    let precise: UFix128 = 1.0
    log(change * 3.0)
    log(precise / 3.0)
    log(Fix128(change))
    log(Int(price))
    return price * 1.075
}
