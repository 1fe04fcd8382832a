access(all) fun main() {
    let bytes: [UInt8] = [1]
    let anything: [AnyStruct] = bytes
    log(anything[0].getType())
    // The array still holds only bytes.
    anything.append("two")
}
