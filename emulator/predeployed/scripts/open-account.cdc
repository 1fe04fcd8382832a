import "EVM"

/// Gives the bridge its account in the EVM.
access(all) fun main(bridge: Address) {
    let account = getAuthAccount<auth(SaveValue, Capabilities) &Account>(bridge)
    account.storage.save(<-EVM.createCadenceOwnedAccount(), to: /storage/evm)
    let capability = account.capabilities.storage.issue<&EVM.CadenceOwnedAccount>(/storage/evm)
    account.capabilities.publish(capability, at: /public/evm)
}
