// standard: true
import "Crypto"
import "EVM"
import "FlowToken"
import "FungibleToken"

access(all) fun main() {
    let vault <- FlowToken.createEmptyVault(vaultType: Type<@FlowToken.Vault>())
    log([vault.balance, vault.isInstance(Type<@{FungibleToken.Vault}>())])
    destroy vault
    log([Crypto.hash([1], algorithm: HashAlgorithm.SHA3_256).length, EVM.encodeABI([UInt8(1)]).length])
}
