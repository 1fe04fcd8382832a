import "EVM"

/// Introduces the factory to its registry and its two deployers, and them to it.
access(all) fun main(bridge: Address, factory: String, registry: String, erc20: String, erc721: String) {
    let owner = getAuthAccount<auth(BorrowValue) &Account>(bridge).storage
        .borrow<auth(EVM.Call) &EVM.CadenceOwnedAccount>(from: /storage/evm)!

    fun call(_ target: String, _ signature: String, _ arguments: [AnyStruct]): [UInt8] {
        let result = owner.call(
            to: EVM.addressFromString(target),
            data: EVM.encodeABIWithSignature(signature, arguments),
            gasLimit: 15_000_000,
            value: EVM.Balance(attoflow: 0)
        )
        assert(result.status == EVM.Status.successful, message: "`\(signature)` failed: \(result.errorMessage)")
        return result.data
    }

    /// Stores an address, under the keys if there are any, and reads it back.
    fun set(_ target: String, _ setter: String, _ getter: String, _ keys: [AnyStruct], to address: String) {
        let value = EVM.addressFromString(address)
        call(target, setter, keys.concat([value]))
        assert(call(target, getter, keys) == EVM.encodeABI([value]), message: "`\(setter)` had no effect")
    }

    set(registry, "setRegistrar(address)", "registrar()", [], to: factory)
    set(factory, "setDeploymentRegistry(address)", "getRegistry()", [], to: registry)
    for deployer in [erc20, erc721] {
        set(deployer, "setDelegatedDeployer(address)", "delegatedDeployer()", [], to: factory)
    }
    set(factory, "addDeployer(string,address)", "getDeployer(string)", ["ERC20"], to: erc20)
    set(factory, "addDeployer(string,address)", "getDeployer(string)", ["ERC721"], to: erc721)
}
