access(all) struct interface Measured {
    access(all) fun size(): AnyStruct
}

access(all) struct Rod: Measured {
    access(all) fun size(): UInt8 {
        return 3
    }
}

access(all) fun main() {
    // An arm gets the type of its `? :` only when it is transferred.
    let none: Int? = nil
    let kept = none == nil ? 1 : none
    log(kept.getType())

    // So `??` may meet a value that is no optional, which it takes for nil.
    log((none == nil ? 1 : none) ?? 2)

    // A bound function has the type of its implementation.
    let rod: {Measured} = Rod()
    log((rod.size as? fun(): UInt8) != nil)

    // A member of such a value cannot be used.
    log((none == nil ? 1 : none).getType())
}
