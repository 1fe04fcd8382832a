// args: [["a", "b"], "1.5", null]
access(all) fun main(names: [String], share: UFix64, limit: UInt8?): {String: UFix64} {
    assert(limit == nil, message: "no limit was given")
    return {names[0]: share}
}
