access(all) fun main() {
    let value = 1 as UInt8 as AnyStruct
    log(value as? Int)
    log(value as? UInt8)
    log(value as? CapabilityPath)
    log(value as! UInt8 + 1)
    log(value as! String)
}
