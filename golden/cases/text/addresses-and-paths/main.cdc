access(all) fun main(): Address {
    let owner: Address = 0xf8d6e0586b0a20c7
    let path = /storage/vault
    log(owner.toBytes())
    log([path, /public/balance])
    log(StoragePath(identifier: "vault") == path)
    return Address(0x07)
}
