import Rules from 0x01

access(all) struct Rod: Rules.Measured {
    access(all) let length: UInt8
    init(size: UInt8) { self.length = size }
    access(all) fun size(): UInt8 { return self.length }
}

access(all) resource Drain: Rules.Sink {
    access(all) fun take(_ value: @AnyResource?) { destroy value }
}

access(all) fun main() {
    let rod: {Rules.Measured} = Rod(size: 3)
    let size = rod.size
    log([rod.size(), rod.unit(), size()])
    log(rod.size.getType())
    log(size.getType())
    let drain <- create Drain()
    drain.take(nil)
    destroy drain
}
