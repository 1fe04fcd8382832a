import "Bean"

access(all) fun main(owner: Address): UFix64 {
    return getAccount(owner).capabilities.borrow<&Bean.Vault>(Bean.publicPath)!.balance
}
