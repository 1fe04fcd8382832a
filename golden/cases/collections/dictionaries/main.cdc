access(all) fun main() {
    let stock = {"figs": 3}
    stock["limes"] = 5
    stock["figs"] = nil
    log(stock.insert(key: "limes", 6))
    log(stock.containsKey("figs"))
    for name in stock.keys {
        log("\(name): \(stock[name]!)")
    }
    let mixed: {HashableStruct: String} = {1: "Int", 1 as UInt8: "UInt8"}
    log(mixed[1 as UInt8])
}
