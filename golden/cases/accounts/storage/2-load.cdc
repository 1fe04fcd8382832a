access(all) fun main(): [Int]? {
    let account = getAuthAccount<auth(Storage) &Account>(0x01)
    account.storage.forEachStored(fun (path: StoragePath, type: Type): Bool {
        log("\(path): \(type.identifier)")
        return true
    })
    return account.storage.load<[Int]>(from: /storage/numbers)
}
