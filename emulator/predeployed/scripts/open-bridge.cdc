import "FlowEVMBridgeConfig"

/// Sets the fees that Flow's local chains have, which are next to nothing, and ends the pause in which the bridge starts.
access(all) fun main(bridge: Address) {
    let admin = getAuthAccount<auth(BorrowValue) &Account>(bridge).storage
        .borrow<auth(FlowEVMBridgeConfig.Fee, FlowEVMBridgeConfig.Pause) &FlowEVMBridgeConfig.Admin>(
            from: FlowEVMBridgeConfig.adminStoragePath
        )!
    admin.updateOnboardingFee(0.00000001)
    admin.updateBaseFee(0.0)
    admin.unpauseBridge()
}
