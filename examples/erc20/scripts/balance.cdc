import "EVM"

access(all) fun main(coin: String, holder: Address): UInt256 {
    let account = getAccount(holder).capabilities.borrow<&EVM.CadenceOwnedAccount>(/public/evm)!
    let result = account.dryCallWithSigAndArgs(
        to: EVM.addressFromString(coin),
        signature: "balanceOf(address)",
        args: [account.address()],
        gasLimit: 100_000,
        value: 0,
        resultTypes: [Type<UInt256>()]
    )
    return result.results[0] as! UInt256
}
