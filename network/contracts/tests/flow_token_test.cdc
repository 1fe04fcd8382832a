import Test
import "FlowFees"
import "FlowStorageFees"
import "FlowToken"
import "FungibleTokenMetadataViews"
import "MetadataViews"
import "test_helpers.cdc"

access(all) let service = Test.serviceAccount()

access(all) fun testTheServiceAccountHoldsTheSupply() {
    Test.assertEqual(1_000_000_000.0, evaluate("FlowToken.totalSupply"))
    Test.assertEqual(1_000_000_000.0, flowBalance(service))
}

access(all) fun testANewAccountGetsAnEmptyVault() {
    let deposits = Test.eventsOfType(Type<FlowFees.TokensDeposited>()).length
    let created = Test.createAccount()
    Test.assertEqual(deposits + 1, Test.eventsOfType(Type<FlowFees.TokensDeposited>()).length)
    let reservation = lastEvent(Type<FlowToken.TokensDeposited>()) as! FlowToken.TokensDeposited
    Test.assertEqual(created.address, reservation.to!)
    Test.assertEqual(0.0, reservation.amount)
    fund(created, 2.5)
    Test.assertEqual(2.5, flowBalance(created))
    Test.assertEqual(2.5, evaluate("FlowStorageFees.defaultTokenAvailableBalance(\(created.address))"))
}

access(all) fun testMintingAndBurningChangeTheSupply() {
    let makeMinter = [
        "let minter <- signer.storage.borrow<&FlowToken.Administrator>(from: /storage/flowTokenAdmin)!",
        "    .createNewMinter(allowedAmount: 10.0)"
    ]
    send(service, makeMinter.concat([
        "flow.deposit(from: <-minter.mintTokens(amount: 10.0))",
        "Burner.burn(<-flow.withdraw(amount: 3.0))",
        "destroy minter"
    ]))
    Test.assertEqual(1_000_000_007.0, evaluate("FlowToken.totalSupply"))
    let excess = attempt(service, makeMinter.concat(["destroy minter.mintTokens(amount: 11.0)", "destroy minter"]))
    Test.assertError(excess, errorMessage: "allowance of 10.00000000")
}

access(all) fun testViewsDescribeTheVault() {
    let overview = MetadataViews.resolveContractViewFromTypeIdentifier(
        resourceTypeIdentifier: "A.0000000000000003.FlowToken.Vault",
        viewType: Type<FungibleTokenMetadataViews.FTView>()
    ) as! FungibleTokenMetadataViews.FTView
    Test.assertEqual("FLOW", overview.ftDisplay!.symbol)
    Test.assertEqual(/storage/flowTokenVault, overview.ftVaultData!.storagePath)
    let vault <- overview.ftVaultData!.createEmptyVault()
    Test.assert(vault.getType() == Type<@FlowToken.Vault>())
    destroy vault
}

access(all) fun testFeesFollowTheParameters() {
    Test.assertEqual(0.00001, evaluate("FlowFees.computeFees(inclusionEffort: 1.0, executionEffort: 5.0)"))
    let borrowAdministrator = "let fees = signer.storage.borrow<&FlowFees.Administrator>(from: /storage/flowFeesAdmin)!"
    send(service, [
        borrowAdministrator,
        "fees.setFeeParameters(surgeFactor: 1.0, inclusionEffortCost: 0.5, executionEffortCost: 0.1)",
        "fees.setFeeSurgeFactor(2.0)",
        "FlowFees.deposit(from: <-flow.withdraw(amount: 3.0))",
        "flow.deposit(from: <-fees.withdrawTokensFromFeeVault(amount: 1.0))"
    ])
    Test.assertEqual(2.0, evaluate("FlowFees.computeFees(inclusionEffort: 1.0, executionEffort: 5.0)"))
    Test.assertEqual(2.0, evaluate("FlowFees.getFeeBalance()"))
    let excess = attempt(service, [borrowAdministrator, "destroy fees.withdrawTokensFromFeeVault(amount: 2.1)"])
    Test.assertError(excess, errorMessage: "Cannot withdraw")
}

access(all) fun testStorageIsFreeUntilItGetsAPrice() {
    Test.assertEqual(1.234567, FlowStorageFees.convertUInt64StorageBytesToUFix64Megabytes(1_234_567))
    Test.assertEqual(UFix64.max, FlowStorageFees.convertUInt64StorageBytesToUFix64Megabytes(UInt64.max))
    Test.assertEqual(0.0, evaluate("FlowStorageFees.storageCapacityToFlow(50.0)"))
    send(service, [
        "let prices = signer.storage.borrow<&FlowStorageFees.Administrator>(from: /storage/storageFeesAdmin)!",
        "prices.setStorageMegaBytesPerReservedFLOW(100.0)",
        "prices.setMinimumStorageReservation(0.001)"
    ])
    Test.assertEqual(0.5, evaluate("FlowStorageFees.storageCapacityToFlow(50.0)"))
    Test.assertEqual(0.1, evaluate("FlowStorageFees.accountBalanceToAccountStorageCapacity(0.001)"))
    Test.assertEqual(0.0, evaluate("FlowStorageFees.accountBalanceToAccountStorageCapacity(0.0009)"))
}

access(all) fun testAccountCreationCanBeRestricted() {
    Test.assertEqual(true, evaluate("FlowServiceAccount.isAccountCreator(0x07)"))
    send(service, [
        "signer.storage.borrow<&FlowServiceAccount.Administrator>(from: /storage/flowServiceAdmin)!",
        "    .setIsAccountCreationRestricted(true)"
    ])
    Test.assertEqual(false, evaluate("FlowServiceAccount.isAccountCreator(0x07)"))
    Test.assertEqual(true, evaluate("FlowServiceAccount.isAccountCreator(0x01)"))
}
