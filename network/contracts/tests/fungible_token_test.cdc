import Test
import "FungibleToken"
import "FungibleTokenSwitchboard"
import "test_helpers.cdc"

access(all) let owner = Test.createAccount()

access(all) fun setup() {
    deployFixture("Coin")
    send(owner, [
        "signer.storage.save(<-Coin.mint(10.0), to: /storage/coin)",
        "signer.capabilities.publish(signer.capabilities.storage.issue<&Coin.Vault>(/storage/coin), at: /public/coin)",
        "signer.storage.save(<-FungibleTokenSwitchboard.createSwitchboard(), to: /storage/board)"
    ])
}

access(all) let borrowCoins =
    "let coins = signer.storage.borrow<auth(FungibleToken.Withdraw) &Coin.Vault>(from: /storage/coin)!"
access(all) let borrowBoard = "let board = signer.storage.borrow"
    .concat("<auth(FungibleTokenSwitchboard.Owner) &FungibleTokenSwitchboard.Switchboard>(from: /storage/board)!")

access(all) fun testMovesEmitTheStandardEvents() {
    send(owner, [borrowCoins, "coins.deposit(from: <-coins.withdraw(amount: 4.0))"])
    let withdrawn = lastEvent(Type<FungibleToken.Withdrawn>()) as! FungibleToken.Withdrawn
    let deposited = lastEvent(Type<FungibleToken.Deposited>()) as! FungibleToken.Deposited
    Test.assertEqual("A.0000000000000007.Coin.Vault", withdrawn.type)
    Test.assertEqual(owner.address, withdrawn.from!)
    Test.assertEqual([4.0, 6.0], [withdrawn.amount, withdrawn.balanceAfter])
    Test.assertEqual([4.0, 10.0], [deposited.amount, deposited.balanceAfter])
    Test.assertEqual(withdrawn.withdrawnUUID, deposited.depositedUUID)
}

access(all) fun testOverdrawingFails() {
    let result = attempt(owner, [borrowCoins, "destroy coins.withdraw(amount: 11.0)"])
    Test.assertError(result, errorMessage: "is greater than the balance of the `Vault`")
}

access(all) fun testAVaultRefusesOtherTokens() {
    Test.assertError(attempt(owner, ["flow.deposit(from: <-Coin.mint(1.0))"]), errorMessage: "Cannot deposit")
}

access(all) fun testAVaultMustCount() {
    let mint = "let cheat <- Coin.mintCheat(5.0)"
    let withdrawal = attempt(owner, [mint, "destroy cheat.withdraw(amount: 1.0)", "destroy cheat"])
    Test.assertError(withdrawal, errorMessage: "took the balance from 5.00000000 to 5.00000000")
    let deposit = attempt(owner, [mint, "cheat.deposit(from: <-Coin.mint(1.0))", "destroy cheat"])
    Test.assertError(deposit, errorMessage: "left the wrong balance")
}

access(all) fun testBurnerReachesIntoContainers() {
    send(owner, ["Burner.burn(<-{1: <-[<-Coin.mint(1.0), <-Coin.mint(2.0)]})", "Burner.burn(nil)"])
    let amounts = Test.eventsOfType(Type<FungibleToken.Burned>()).map(fun(burned: AnyStruct): UFix64 {
        return (burned as! FungibleToken.Burned).amount
    })
    Test.assertEqual([1.0, 2.0], amounts)
}

access(all) fun testSwitchboardRoutesByType() {
    send(owner, [
        borrowCoins,
        borrowBoard,
        "board.addNewVaultsByPath(paths: [/public/coin, /public/coin, /public/nothing], address: signer.address)",
        "board.deposit(from: <-Coin.mint(5.0))",
        "assert(coins.balance == 15.0)",
        "assert(board.getSupportedVaultTypes() == {Type<@Coin.Vault>(): true})"
    ])
    Test.assertEqual(1, Test.eventsOfType(Type<FungibleTokenSwitchboard.VaultCapabilityAdded>()).length)
}

access(all) fun testSwitchboardWithoutAReceiver() {
    send(owner, [
        borrowBoard,
        "board.removeVault(capability: signer.capabilities.get<&{FungibleToken.Receiver}>(/public/coin))",
        "let returned <- board.safeDeposit(from: <-Coin.mint(3.0))",
        "assert(returned?.balance == 3.0)",
        "destroy returned"
    ])
    let refusal = lastEvent(Type<FungibleTokenSwitchboard.NotCompletedDeposit>())
    Test.assertEqual(3.0, (refusal as! FungibleTokenSwitchboard.NotCompletedDeposit).amount)
    let result = attempt(owner, [borrowBoard, "board.deposit(from: <-Coin.mint(3.0))"])
    Test.assertError(result, errorMessage: "no working receiver for A.0000000000000007.Coin.Vault")
}
