access(all) fun main(): UFix64 {
    let vault: &FlowToken.Vault? = nil
    return vault?.balance ?? FlowToken.totalSupply
}
