import "EVM"

/// Gives the signer an address in the EVM.
transaction {
    prepare(signer: auth(SaveValue, Capabilities) &Account) {
        signer.storage.save(<-EVM.createCadenceOwnedAccount(), to: /storage/evm)
        let capability = signer.capabilities.storage.issue<&EVM.CadenceOwnedAccount>(/storage/evm)
        signer.capabilities.publish(capability, at: /public/evm)
    }
}
