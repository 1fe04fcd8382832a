import "EVM"
import "FlowEVMBridgeAccessor"

/// Tells `EVM` where the bridge is, for `depositNFT`, `withdrawTokens` and their like.
access(all) fun main(bridge: Address) {
    let account = getAuthAccount<auth(Storage, Inbox) &Account>(bridge)
    let accessor = account.inbox
        .claim<auth(EVM.Bridge) &FlowEVMBridgeAccessor.BridgeAccessor>("FlowEVMBridgeAccessor", provider: bridge)!
    account.storage.save(<-accessor.borrow()!.createBridgeRouter(), to: /storage/evmBridgeRouter)
    account.storage.borrow<auth(EVM.Bridge) &{EVM.BridgeRouter}>(from: /storage/evmBridgeRouter)!
        .setBridgeAccessor(accessor)
}
