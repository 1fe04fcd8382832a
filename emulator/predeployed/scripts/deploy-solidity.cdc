import "EVM"

/// Gives the address of the new contract.
access(all) fun main(bridge: Address, bytecode: String): String {
    let owner = getAuthAccount<auth(BorrowValue) &Account>(bridge).storage
        .borrow<auth(EVM.Deploy) &EVM.CadenceOwnedAccount>(from: /storage/evm)!
    let result = owner.deploy(code: bytecode.decodeHex(), gasLimit: 15_000_000, value: EVM.Balance(attoflow: 0))
    assert(result.status == EVM.Status.successful, message: "a Solidity contract failed: \(result.errorMessage)")
    return result.deployedContract!.toString()
}
