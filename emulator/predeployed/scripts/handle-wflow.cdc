import "EVM"
import "FlowToken"
import "FlowEVMBridgeConfig"
import "FlowEVMBridgeHandlerInterfaces"
import "FlowEVMBridgeHandlers"

/// Has FLOW cross the bridge as the ERC-20 at this address.
access(all) fun main(bridge: Address, wflow: String) {
    let storage = getAuthAccount<auth(BorrowValue) &Account>(bridge).storage
    let flow = Type<@FlowToken.Vault>()
    let configurator = storage.borrow<auth(FlowEVMBridgeHandlerInterfaces.Admin) &FlowEVMBridgeHandlers.HandlerConfigurator>(
        from: FlowEVMBridgeHandlers.ConfiguratorStoragePath
    )!
    configurator.createTokenHandler(
        handlerType: Type<@FlowEVMBridgeHandlers.WFLOWTokenHandler>(),
        targetType: flow,
        targetEVMAddress: EVM.addressFromString(wflow),
        expectedMinterType: nil
    )
    let admin = storage.borrow<auth(FlowEVMBridgeHandlerInterfaces.Admin) &FlowEVMBridgeConfig.Admin>(
        from: FlowEVMBridgeConfig.adminStoragePath
    )!
    admin.enableHandler(targetType: flow)
}
