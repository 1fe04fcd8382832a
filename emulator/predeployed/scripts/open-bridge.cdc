import "FlowEVMBridgeConfig"

/// Sets the fees, and ends the pause in which the bridge starts.
access(all) fun main(bridge: Address) {
    let admin = getAuthAccount<auth(BorrowValue) &Account>(bridge).storage
        .borrow<auth(FlowEVMBridgeConfig.Fee, FlowEVMBridgeConfig.Pause) &FlowEVMBridgeConfig.Admin>(
            from: FlowEVMBridgeConfig.adminStoragePath
        )!
    admin.updateOnboardingFee(1.0)
    admin.updateBaseFee(0.001)
    admin.unpauseBridge()
}
