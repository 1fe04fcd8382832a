import "FlowEVMBridgeTemplates"

access(all) fun main(bridge: Address, name: String, chunks: [String]) {
    getAuthAccount<auth(BorrowValue) &Account>(bridge).storage
        .borrow<&FlowEVMBridgeTemplates.Admin>(from: FlowEVMBridgeTemplates.AdminStoragePath)!
        .upsertContractCodeChunks(forTemplate: name, chunks: chunks)
}
