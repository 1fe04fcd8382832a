import "EVM"
import "FlowToken"
import "FlowTransactionScheduler"
import "FungibleToken"
import "MetadataViews"

/// A manager for one account's scheduled transactions, and a ready-made handler that acts for an EVM account.
access(all) contract FlowTransactionSchedulerUtils {
    access(all) let managerStoragePath: StoragePath
    access(all) let managerPublicPath: PublicPath

    access(all) entitlement Owner

    access(all) event COAHandlerExecutionError(id: UInt64, owner: Address?, coaAddress: String?, errorMessage: String)

    /// A handler that a manager has used, with the transactions of it that the manager still holds.
    access(all) struct HandlerInfo {
        access(all) let typeIdentifier: String
        access(all) let transactionIDs: [UInt64]
        access(contract) let capability:
            Capability<auth(FlowTransactionScheduler.Execute) &{FlowTransactionScheduler.TransactionHandler}>

        init(
            typeIdentifier: String,
            capability:
                Capability<auth(FlowTransactionScheduler.Execute) &{FlowTransactionScheduler.TransactionHandler}>
        ) {
            self.typeIdentifier = typeIdentifier
            self.transactionIDs = []
            self.capability = capability
        }

        access(contract) fun track(_ id: UInt64) {
            self.transactionIDs.append(id)
        }

        access(contract) fun untrack(_ id: UInt64) {
            self.transactionIDs.remove(at: self.transactionIDs.firstIndex(of: id)!)
        }
    }

    /// A handler is named by its type and its UUID. The UUID may be nil where the manager knows just one of that type.
    access(all) resource interface Manager {
        access(Owner) fun schedule(
            handlerCap:
                Capability<auth(FlowTransactionScheduler.Execute) &{FlowTransactionScheduler.TransactionHandler}>,
            data: AnyStruct?,
            timestamp: UFix64,
            priority: FlowTransactionScheduler.Priority,
            executionEffort: UInt64,
            fees: @FlowToken.Vault
        ): UInt64
        access(Owner) fun scheduleByHandler(
            handlerTypeIdentifier: String,
            handlerUUID: UInt64?,
            data: AnyStruct?,
            timestamp: UFix64,
            priority: FlowTransactionScheduler.Priority,
            executionEffort: UInt64,
            fees: @FlowToken.Vault
        ): UInt64
        access(Owner) fun cancel(id: UInt64): @FlowToken.Vault

        access(all) view fun getTransactionIDs(): [UInt64]
        access(all) view fun getTransactionData(_ id: UInt64): FlowTransactionScheduler.TransactionData?
        access(all) view fun getTransactionStatus(id: UInt64): FlowTransactionScheduler.Status?
        access(all) view fun borrowTransactionHandlerForID(
            _ id: UInt64
        ): &{FlowTransactionScheduler.TransactionHandler}?
        access(all) fun getHandlerViewsFromTransactionID(_ id: UInt64): [Type]
        access(all) fun resolveHandlerViewFromTransactionID(_ id: UInt64, viewType: Type): AnyStruct?

        access(all) fun getHandlerTypeIdentifiers(): {String: [UInt64]}
        access(all) view fun getTransactionIDsByHandler(handlerTypeIdentifier: String, handlerUUID: UInt64?): [UInt64]
        access(all) view fun borrowHandler(
            handlerTypeIdentifier: String,
            handlerUUID: UInt64?
        ): &{FlowTransactionScheduler.TransactionHandler}?
        access(all) fun getHandlerViews(handlerTypeIdentifier: String, handlerUUID: UInt64?): [Type]
        access(all) fun resolveHandlerView(
            handlerTypeIdentifier: String,
            handlerUUID: UInt64?,
            viewType: Type
        ): AnyStruct?

        access(all) view fun getSortedTimestamps(): FlowTransactionScheduler.SortedTimestamps
        access(all) view fun getTransactionIDsByTimestamp(_ timestamp: UFix64): [UInt64]
        access(all) fun getTransactionIDsByTimestampRange(
            startTimestamp: UFix64,
            endTimestamp: UFix64
        ): {UFix64: [UInt64]}
    }

    /// Holds the receipts, indexed by slot and by handler.
    access(all) resource ManagerV1: Manager {
        access(self) var scheduledTransactions: @{UInt64: FlowTransactionScheduler.ScheduledTransaction}
        access(self) var sortedTimestamps: FlowTransactionScheduler.SortedTimestamps
        access(self) let idsByTimestamp: {UFix64: [UInt64]}
        access(self) let handlerUUIDsByTransactionID: {UInt64: UInt64}
        access(self) let handlerInfos: {String: {UInt64: HandlerInfo}}

        init() {
            self.scheduledTransactions <- {}
            self.sortedTimestamps = FlowTransactionScheduler.SortedTimestamps()
            self.idsByTimestamp = {}
            self.handlerUUIDsByTransactionID = {}
            self.handlerInfos = {}
        }

        /// Cleans up first, so that a manager in regular use does not grow.
        access(Owner) fun schedule(
            handlerCap:
                Capability<auth(FlowTransactionScheduler.Execute) &{FlowTransactionScheduler.TransactionHandler}>,
            data: AnyStruct?,
            timestamp: UFix64,
            priority: FlowTransactionScheduler.Priority,
            executionEffort: UInt64,
            fees: @FlowToken.Vault
        ): UInt64 {
            self.cleanup()
            let receipt <- FlowTransactionScheduler.schedule(
                handlerCap: handlerCap,
                data: data,
                timestamp: timestamp,
                priority: priority,
                executionEffort: executionEffort,
                fees: <-fees
            )
            let id = receipt.id
            let type = receipt.handlerTypeIdentifier
            let uuid = handlerCap.borrow()!.uuid
            let handlers = self.handlerInfos[type] ?? {}
            handlers[uuid] = handlers[uuid] ?? HandlerInfo(typeIdentifier: type, capability: handlerCap)
            handlers[uuid]!.track(id)
            self.handlerInfos[type] = handlers
            self.handlerUUIDsByTransactionID[id] = uuid
            self.idsByTimestamp[receipt.timestamp] = self.getTransactionIDsByTimestamp(receipt.timestamp).concat([id])
            self.sortedTimestamps.add(timestamp: receipt.timestamp)
            self.scheduledTransactions[id] <-! receipt
            return id
        }

        access(Owner) fun scheduleByHandler(
            handlerTypeIdentifier: String,
            handlerUUID: UInt64?,
            data: AnyStruct?,
            timestamp: UFix64,
            priority: FlowTransactionScheduler.Priority,
            executionEffort: UInt64,
            fees: @FlowToken.Vault
        ): UInt64 {
            let handler = self.findHandler(handlerTypeIdentifier, handlerUUID)
                ?? panic(self.whyNotFound(handlerTypeIdentifier, handlerUUID))
            return self.schedule(
                handlerCap: handler.capability,
                data: data,
                timestamp: timestamp,
                priority: priority,
                executionEffort: executionEffort,
                fees: <-fees
            )
        }

        access(Owner) fun cancel(id: UInt64): @FlowToken.Vault {
            return <-FlowTransactionScheduler.cancel(scheduledTx: <-self.takeReceipt(id))
        }

        /// Drops the receipts of past transactions that wait no longer, some fifty at a time, and gives their IDs.
        access(Owner) fun cleanup(): [UInt64] {
            let dropped: [UInt64] = []
            for slot in self.sortedTimestamps.getBefore(current: getCurrentBlock().timestamp) {
                for id in self.getTransactionIDsByTimestamp(slot) {
                    if FlowTransactionScheduler.getStatus(id: id) == FlowTransactionScheduler.Status.Scheduled {
                        continue
                    }
                    destroy self.takeReceipt(id)
                    dropped.append(id)
                    if dropped.length > 50 {
                        break
                    }
                }
            }
            return dropped
        }

        /// Does nothing while the manager holds a transaction of that handler.
        access(Owner) fun removeHandler(handlerTypeIdentifier: String, handlerUUID: UInt64?) {
            if self.findHandler(handlerTypeIdentifier, handlerUUID)?.transactionIDs?.length == 0 {
                let handlers = self.handlerInfos[handlerTypeIdentifier]!
                handlers.remove(key: handlerUUID ?? handlers.keys[0])
                self.handlerInfos[handlerTypeIdentifier] = handlers.length == 0 ? nil : handlers
            }
        }

        access(all) view fun getTransactionIDs(): [UInt64] {
            return self.scheduledTransactions.keys
        }

        access(all) view fun getTransactionData(_ id: UInt64): FlowTransactionScheduler.TransactionData? {
            return self.scheduledTransactions.containsKey(id)
                ? FlowTransactionScheduler.getTransactionData(id: id)
                : nil
        }

        /// `Unknown` for a transaction that this manager does not hold.
        access(all) view fun getTransactionStatus(id: UInt64): FlowTransactionScheduler.Status? {
            return self.scheduledTransactions.containsKey(id)
                ? FlowTransactionScheduler.getStatus(id: id)
                : FlowTransactionScheduler.Status.Unknown
        }

        access(all) view fun borrowTransactionHandlerForID(
            _ id: UInt64
        ): &{FlowTransactionScheduler.TransactionHandler}? {
            return self.scheduledTransactions.containsKey(id) ? FlowTransactionScheduler.borrowHandlerForID(id) : nil
        }

        access(all) fun getHandlerViewsFromTransactionID(_ id: UInt64): [Type] {
            return self.borrowTransactionHandlerForID(id)?.getViews() ?? []
        }

        access(all) fun resolveHandlerViewFromTransactionID(_ id: UInt64, viewType: Type): AnyStruct? {
            let handler = self.borrowTransactionHandlerForID(id)
            return handler == nil ? nil : handler!.resolveView(viewType)
        }

        /// For each type, the UUIDs of the handlers that can still be reached.
        access(all) fun getHandlerTypeIdentifiers(): {String: [UInt64]} {
            let reachable: {String: [UInt64]} = {}
            for type in self.handlerInfos.keys {
                let handlers = self.handlerInfos[type]!
                reachable[type] = handlers.keys.filter(view fun(uuid: UInt64): Bool {
                    return handlers[uuid]!.capability.check()
                })
            }
            return reachable
        }

        access(all) view fun getTransactionIDsByHandler(handlerTypeIdentifier: String, handlerUUID: UInt64?): [UInt64] {
            return self.findHandler(handlerTypeIdentifier, handlerUUID)?.transactionIDs ?? []
        }

        access(all) view fun borrowHandler(
            handlerTypeIdentifier: String,
            handlerUUID: UInt64?
        ): &{FlowTransactionScheduler.TransactionHandler}? {
            if let handler = self.findHandler(handlerTypeIdentifier, handlerUUID) {
                return handler.capability.borrow()
            }
            return nil
        }

        access(all) fun getHandlerViews(handlerTypeIdentifier: String, handlerUUID: UInt64?): [Type] {
            let handler = self.borrowHandler(handlerTypeIdentifier: handlerTypeIdentifier, handlerUUID: handlerUUID)
            return handler?.getViews() ?? []
        }

        access(all) fun resolveHandlerView(
            handlerTypeIdentifier: String,
            handlerUUID: UInt64?,
            viewType: Type
        ): AnyStruct? {
            let handler = self.borrowHandler(handlerTypeIdentifier: handlerTypeIdentifier, handlerUUID: handlerUUID)
            return handler == nil ? nil : handler!.resolveView(viewType)
        }

        access(all) view fun getSortedTimestamps(): FlowTransactionScheduler.SortedTimestamps {
            return self.sortedTimestamps
        }

        access(all) view fun getTransactionIDsByTimestamp(_ timestamp: UFix64): [UInt64] {
            return self.idsByTimestamp[timestamp] ?? []
        }

        /// Both ends are included.
        access(all) fun getTransactionIDsByTimestampRange(
            startTimestamp: UFix64,
            endTimestamp: UFix64
        ): {UFix64: [UInt64]} {
            let found: {UFix64: [UInt64]} = {}
            for slot in self.idsByTimestamp.keys {
                if startTimestamp <= slot && slot <= endTimestamp {
                    found[slot] = self.idsByTimestamp[slot]
                }
            }
            return found
        }

        access(self) view fun findHandler(_ type: String, _ uuid: UInt64?): HandlerInfo? {
            let handlers = self.handlerInfos[type] ?? {}
            if uuid != nil {
                return handlers[uuid!]
            }
            return handlers.length == 1 ? handlers.values[0] : nil
        }

        access(self) view fun whyNotFound(_ type: String, _ uuid: UInt64?): String {
            if !self.handlerInfos.containsKey(type) {
                return "The manager has no handler of type \(type)"
            }
            return uuid == nil
                ? "The manager has several handlers of type \(type), so a UUID is needed"
                : "The manager has no handler of type \(type) with UUID \(uuid!)"
        }

        /// Takes a receipt out of the manager and of every index.
        access(self) fun takeReceipt(_ id: UInt64): @FlowTransactionScheduler.ScheduledTransaction {
            let receipt <- self.scheduledTransactions.remove(key: id)
                ?? panic("The manager holds no scheduled transaction \(id)")
            let uuid = self.handlerUUIDsByTransactionID.remove(key: id)!
            self.handlerInfos[receipt.handlerTypeIdentifier]![uuid]!.untrack(id)
            let others = self.idsByTimestamp.remove(key: receipt.timestamp)!
            others.remove(at: others.firstIndex(of: id)!)
            if others.length == 0 {
                self.sortedTimestamps.remove(timestamp: receipt.timestamp)
            } else {
                self.idsByTimestamp[receipt.timestamp] = others
            }
            return <-receipt
        }
    }

    access(all) fun createManager(): @{Manager} {
        return <-create ManagerV1()
    }

    access(all) view fun borrowManager(at: Address): &{Manager}? {
        return getAccount(at).capabilities.borrow<&{Manager}>(self.managerPublicPath)
    }

    // The handler for a Cadence-owned EVM account (COA)

    access(all) enum COAHandlerTxType: UInt8 {
        access(all) case DepositFLOW
        access(all) case WithdrawFLOW
        access(all) case Call
    }

    /// One step for the handler. Moving FLOW takes `amount`; a call takes the fields after it, `value` in attoflow.
    access(all) struct COAHandlerParams {
        access(all) let txType: COAHandlerTxType
        /// Whether a failure undoes the whole transaction, or is only reported in an event.
        access(all) let revertOnFailure: Bool
        access(all) let amount: UFix64?
        access(all) let callToEVMAddress: EVM.EVMAddress?
        access(all) let data: [UInt8]?
        access(all) let gasLimit: UInt64?
        access(all) let value: EVM.Balance?

        init(
            txType: UInt8,
            revertOnFailure: Bool,
            amount: UFix64?,
            callToEVMAddress: String?,
            data: [UInt8]?,
            gasLimit: UInt64?,
            value: UInt?
        ) {
            self.txType = COAHandlerTxType(rawValue: txType) ?? panic("\(txType) is not a COAHandlerTxType")
            if self.txType == COAHandlerTxType.Call {
                assert(callToEVMAddress != nil, message: "An EVM call needs callToEVMAddress")
                assert(data != nil || value != nil, message: "An EVM call needs data or a value")
                assert(gasLimit != nil, message: "An EVM call needs gasLimit")
            } else {
                assert(amount != nil, message: "Moving FLOW needs an amount")
            }
            self.revertOnFailure = revertOnFailure
            self.amount = amount
            self.callToEVMAddress = callToEVMAddress == nil ? nil : EVM.addressFromString(callToEVMAddress!)
            self.data = data ?? []
            self.gasLimit = gasLimit
            self.value = value == nil ? nil : EVM.Balance(attoflow: value!)
        }
    }

    access(all) struct COAHandlerView {
        access(all) let coaOwner: Address?
        access(all) let coaEVMAddress: EVM.EVMAddress?
        access(all) let coaBalance: EVM.Balance?

        init(coaOwner: Address?, coaEVMAddress: EVM.EVMAddress?, coaBalance: EVM.Balance?) {
            self.coaOwner = coaOwner
            self.coaEVMAddress = coaEVMAddress
            self.coaBalance = coaBalance
        }
    }

    /// Its data is one `COAHandlerParams`, or an array of them to take in order.
    access(all) resource COATransactionHandler: FlowTransactionScheduler.TransactionHandler {
        access(self) let coaCapability: Capability<auth(EVM.Owner) &EVM.CadenceOwnedAccount>
        access(self) let flowTokenVaultCapability: Capability<auth(FungibleToken.Withdraw) &FlowToken.Vault>

        init(
            coaCapability: Capability<auth(EVM.Owner) &EVM.CadenceOwnedAccount>,
            flowTokenVaultCapability: Capability<auth(FungibleToken.Withdraw) &FlowToken.Vault>
        ) {
            pre {
                coaCapability.check(): "The COA's capability cannot be borrowed"
                flowTokenVaultCapability.check(): "The vault's capability cannot be borrowed"
            }
            self.coaCapability = coaCapability
            self.flowTokenVaultCapability = flowTokenVaultCapability
        }

        access(FlowTransactionScheduler.Execute) fun executeTransaction(id: UInt64, data: AnyStruct?) {
            if !self.coaCapability.check() {
                self.report(id: id, "The COA's capability cannot be borrowed")
            } else if let step = data as? COAHandlerParams {
                self.takeSteps(id: id, [step])
            } else if let steps = data as? [COAHandlerParams] {
                self.takeSteps(id: id, steps)
            } else {
                self.report(id: id, "The data must be COAHandlerParams, but is \(data.getType().identifier)")
            }
        }

        access(all) view fun getViews(): [Type] {
            return [Type<COAHandlerView>(), Type<StoragePath>(), Type<PublicPath>(), Type<MetadataViews.Display>()]
        }

        access(all) fun resolveView(_ viewType: Type): AnyStruct? {
            switch viewType {
            case Type<COAHandlerView>():
                let coa = self.coaCapability.borrow()
                return COAHandlerView(
                    coaOwner: coa?.owner?.address,
                    coaEVMAddress: coa?.address(),
                    coaBalance: coa?.balance()
                )
            case Type<StoragePath>():
                return FlowTransactionSchedulerUtils.coaHandlerStoragePath()
            case Type<PublicPath>():
                return FlowTransactionSchedulerUtils.coaHandlerPublicPath()
            case Type<MetadataViews.Display>():
                return MetadataViews.Display(
                    name: "COA Scheduled Transaction Handler",
                    description: "Moves FLOW and makes calls for a Cadence-owned EVM account at a scheduled time",
                    thumbnail: MetadataViews.HTTPFile(url: "")
                )
            default:
                return nil
            }
        }

        access(self) fun takeSteps(id: UInt64, _ steps: [COAHandlerParams]) {
            for index, step in steps {
                if let problem = step.txType == COAHandlerTxType.Call ? self.call(step) : self.moveFlow(step) {
                    let message = "Step \(index) of scheduled transaction \(id) failed: \(problem)"
                    assert(!step.revertOnFailure, message: message)
                    self.report(id: id, message)
                }
            }
        }

        /// Gives the problem, if there is one.
        access(self) fun call(_ step: COAHandlerParams): String? {
            let result = self.coaCapability.borrow()!
                .call(to: step.callToEVMAddress!, data: step.data!, gasLimit: step.gasLimit!, value: step.value!)
            return result.status == EVM.Status.successful ? nil : "\(result.errorMessage) (\(result.errorCode))"
        }

        /// Gives the problem, if there is one. A step that is to revert meets the overdrawn side's own failure.
        access(self) fun moveFlow(_ step: COAHandlerParams): String? {
            if !self.flowTokenVaultCapability.check() {
                return "the vault's capability cannot be borrowed"
            }
            let vault = self.flowTokenVaultCapability.borrow()!
            let coa = self.coaCapability.borrow()!
            let amount = step.amount!
            let isDeposit = step.txType == COAHandlerTxType.DepositFLOW
            let available = isDeposit ? vault.balance : coa.balance().inFLOW()
            if available < amount && !step.revertOnFailure {
                return "cannot move \(amount) FLOW out of \(available)"
            }
            if isDeposit {
                coa.deposit(from: <-(vault.withdraw(amount: amount) as! @FlowToken.Vault))
            } else {
                let balance = EVM.Balance(attoflow: 0)
                balance.setFLOW(flow: amount)
                vault.deposit(from: <-coa.withdraw(balance: balance))
            }
            return nil
        }

        access(self) fun report(id: UInt64, _ message: String) {
            emit COAHandlerExecutionError(
                id: id,
                owner: self.owner?.address,
                coaAddress: self.coaCapability.borrow()?.address()?.toString(),
                errorMessage: message
            )
        }
    }

    access(all) fun createCOATransactionHandler(
        coaCapability: Capability<auth(EVM.Owner) &EVM.CadenceOwnedAccount>,
        flowTokenVaultCapability: Capability<auth(FungibleToken.Withdraw) &FlowToken.Vault>
    ): @COATransactionHandler {
        return <-create COATransactionHandler(
            coaCapability: coaCapability,
            flowTokenVaultCapability: flowTokenVaultCapability
        )
    }

    access(all) view fun coaHandlerStoragePath(): StoragePath {
        return /storage/coaScheduledTransactionHandler
    }

    access(all) view fun coaHandlerPublicPath(): PublicPath {
        return /public/coaScheduledTransactionHandler
    }

    access(all) init() {
        self.managerStoragePath = /storage/flowTransactionSchedulerManager
        self.managerPublicPath = /public/flowTransactionSchedulerManager
    }
}
