transaction {
    prepare(signer: auth(Storage, Capabilities) &Account) {
        let storage = signer.storage
        storage.save([1], to: /storage/list)
        log([signer.balance, signer.availableBalance, storage.used >= 0, storage.capacity >= 0, storage.storagePaths])
        log([storage.type(at: /storage/list), storage.check<[Int]>(from: /storage/list), storage.copy<[Int]>(from: /storage/list)])
        signer.capabilities.publish(signer.capabilities.storage.issue<&[Int]>(/storage/list), at: /public/list)
        log(storage.publicPaths)
        storage.forEachPublic(fun (path: PublicPath, type: Type): Bool { log(path); return true })
        storage.forEachStored(fun (path: StoragePath, type: Type): Bool { log(type); return true })

        let typed = signer.capabilities.get<&[Int]>(/public/list)
        log([typed.address, typed.id, typed.check(), typed.borrow()!.length, signer.capabilities.exists(/public/list)])
        log(signer.capabilities.borrow<&[Int]>(/public/list))
        let untyped = signer.capabilities.unpublish(/public/list)!
        log([untyped.check<&[Int]>(), untyped.borrow<&[Int]>()!.length])
        log(storage.load<[Int]>(from: /storage/list))
    }
}
