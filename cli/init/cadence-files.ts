// The Cadence of a new project. It is text in a module, so that the command needs no files beside its own script.

export const contract = `/// A fixed number of points, which accounts keep in purses and send to each other.
access(all) contract Points {
    /// A reference needs this entitlement to take points out of a purse.
    access(all) entitlement Spend

    access(all) event Withdrawn(amount: UInt64, from: Address?)
    access(all) event Deposited(amount: UInt64, to: Address?)

    access(all) let supply: UInt64
    access(all) let storagePath: StoragePath
    access(all) let publicPath: PublicPath

    /// A resource can be moved, but never copied or lost by accident.
    access(all) resource Purse {
        access(all) var balance: UInt64

        init(balance: UInt64) {
            self.balance = balance
        }

        access(Spend) fun withdraw(amount: UInt64): @Purse {
            pre {
                amount <= self.balance: "cannot withdraw \\(amount) of \\(self.balance) points"
            }
            self.balance = self.balance - amount
            emit Withdrawn(amount: amount, from: self.owner?.address)
            return <-create Purse(balance: amount)
        }

        access(all) fun deposit(from: @Purse) {
            self.balance = self.balance + from.balance
            emit Deposited(amount: from.balance, to: self.owner?.address)
            destroy from
        }
    }

    access(all) fun createEmptyPurse(): @Purse {
        return <-create Purse(balance: 0)
    }

    /// The account that deploys the contract starts with all the points.
    init() {
        self.supply = 1000
        self.storagePath = /storage/pointsPurse
        self.publicPath = /public/pointsPurse

        self.account.storage.save(<-create Purse(balance: self.supply), to: self.storagePath)
        let capability = self.account.capabilities.storage.issue<&Purse>(self.storagePath)
        self.account.capabilities.publish(capability, at: self.publicPath)
    }
}
`;

export const openPurse = `import "Points"

/// Gives the signer an empty purse, unless it has one.
transaction {
    prepare(signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability) &Account) {
        if signer.storage.type(at: Points.storagePath) != nil {
            return
        }
        signer.storage.save(<-Points.createEmptyPurse(), to: Points.storagePath)

        // The capability lacks \`Spend\`, so others can deposit but not withdraw.
        let capability = signer.capabilities.storage.issue<&Points.Purse>(Points.storagePath)
        signer.capabilities.publish(capability, at: Points.publicPath)
    }
}
`;

export const sendPoints = `import "Points"

/// Moves points from the signer's purse to that of another account.
transaction(amount: UInt64, to: Address) {
    let sender: auth(Points.Spend) &Points.Purse
    let receiver: &Points.Purse

    prepare(signer: auth(BorrowValue) &Account) {
        let path = Points.storagePath
        self.sender = signer.storage.borrow<auth(Points.Spend) &Points.Purse>(from: path)
            ?? panic("the signer has no purse")
        self.receiver = getAccount(to).capabilities.borrow<&Points.Purse>(Points.publicPath)
            ?? panic("\\(to) has no purse")
    }

    execute {
        self.receiver.deposit(from: <-self.sender.withdraw(amount: amount))
    }
}
`;

export const getBalance = `import "Points"

/// An account without a purse has no points.
access(all) fun main(address: Address): UInt64 {
    let purse = getAccount(address).capabilities.borrow<&Points.Purse>(Points.publicPath)
    return purse?.balance ?? 0
}
`;

export const tests = `import Test
import BlockchainHelpers
import "Points"

// flow.json puts the contract at this address for tests.
access(all) let issuer = Test.getAccount(0x0000000000000007)
access(all) let friend = Test.createAccount()
access(all) let stranger = Test.createAccount()
access(all) var heightAfterSetup: UInt64 = 0

access(all) fun setup() {
    let error = Test.deployContract(name: "Points", path: "../contracts/Points.cdc", arguments: [])
    Test.expect(error, Test.beNil())
    Test.expect(send("open_purse", [], by: friend), Test.beSucceeded())
    heightAfterSetup = getCurrentBlockHeight()
}

access(all) fun beforeEach() {
    Test.reset(to: heightAfterSetup)
}

access(all) fun testSendingMovesPoints() {
    Test.expect(send("send_points", [30 as UInt64, friend.address], by: issuer), Test.beSucceeded())
    Test.assertEqual(970 as UInt64, balanceOf(issuer))
    Test.assertEqual(30 as UInt64, balanceOf(friend))
}

access(all) fun testNobodySendsMoreThanTheyHave() {
    let result = send("send_points", [1 as UInt64, issuer.address], by: friend)
    Test.assertError(result, errorMessage: "cannot withdraw 1 of 0 points")
}

access(all) fun testTheReceiverNeedsAPurse() {
    let result = send("send_points", [1 as UInt64, stranger.address], by: issuer)
    Test.assertError(result, errorMessage: "has no purse")
}

/// \`cdc fuzz\` calls this with many amounts.
access(all) fun fuzzOnlyWhatIsThereCanBeSent(amount: UInt64): Bool {
    let wasSent = send("send_points", [amount, friend.address], by: issuer).error == nil
    return wasSent == (amount <= Points.supply)
}

/// \`cdc fuzz\` sends the project's transactions in any order, and checks this after each.
access(all) fun invariantNoPointIsMadeOrLost(): Bool {
    return balanceOf(issuer) + balanceOf(friend) + balanceOf(stranger) == Points.supply
}

access(all) fun send(
    _ name: String,
    _ arguments: [AnyStruct],
    by signer: Test.TestAccount
): Test.TransactionResult {
    let request = Test.Transaction(
        code: Test.readFile("../transactions/\\(name).cdc"),
        authorizers: [signer.address],
        signers: [signer],
        arguments: arguments
    )
    return Test.executeTransaction(request)
}

access(all) fun balanceOf(_ account: Test.TestAccount): UInt64 {
    let result = Test.executeScript(Test.readFile("../scripts/get_balance.cdc"), [account.address])
    Test.expect(result, Test.beSucceeded())
    return result.returnValue as! UInt64
}
`;
