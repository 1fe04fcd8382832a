access(all) struct Object {}

access(all) fun eval(arguments: Int): Int {
    return arguments + 1
}

access(all) fun main(): [Int] {
    let class = 1
    let this = 2
    let undefined = 3
    let await = 4
    let null = 5
    let link = Object()
    log(link.getType() == Type<Object>())
    let function = fun (new: Int): Int { return new }
    return [class, this, undefined, await, function(null), eval(arguments: 5)]
}
