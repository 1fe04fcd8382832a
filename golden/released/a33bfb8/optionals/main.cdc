access(all) struct Box {
    access(all) let size: UInt8
    init() { self.size = 2 }
    access(all) fun content(): Int? { return 1 }
}

access(all) fun main() {
    let box: Box? = Box()
    let nested = box?.content()
    log([nested, nested!, box?.size])
    let small: UInt8? = 3
    let twice: UInt8?? = small
    let anything: AnyStruct = small
    let other = anything
    log([twice, other!, small.map(fun (n: UInt8): Int { return Int(n) + 1 })])
    log(&anything as &AnyStruct)
    log((small == nil ? 1 : small) ?? 2)
    let maybe: Box? = nil
    log((box == nil ? Box() : maybe)?.size)
}
