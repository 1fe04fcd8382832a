import "Bean"

access(all) fun main(): UFix64 {
    return Bean.totalSupply
}
