import "Bean"
import "Mug"

transaction {
    prepare(signer: auth(SaveValue, Capabilities) &Account) {
        signer.storage.save(<-Bean.createEmptyVault(vaultType: Type<@Bean.Vault>()), to: Bean.storagePath)
        signer.capabilities.publish(signer.capabilities.storage.issue<&Bean.Vault>(Bean.storagePath), at: Bean.publicPath)

        signer.storage.save(<-Mug.createEmptyCollection(nftType: Type<@Mug.NFT>()), to: Mug.storagePath)
        signer.capabilities.publish(signer.capabilities.storage.issue<&Mug.Collection>(Mug.storagePath), at: Mug.publicPath)
    }
}
