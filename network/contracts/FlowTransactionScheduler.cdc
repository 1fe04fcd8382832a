import "FlowFees"
import "FlowStorageFees"
import "FlowToken"
import "FungibleToken"
import "ViewResolver"

/// Calls a handler at a chosen time, for a fee paid in advance.
///
/// Time is cut into slots of one second, and each slot has a budget of effort for each priority. A transaction takes
/// three steps: it is scheduled; the first block that reaches its slot marks it executed and runs it; the next block
/// passes its fee on and forgets it.
access(all) contract FlowTransactionScheduler {
    /// Unused, but the official source reads it after an update in place.
    access(self) var sharedScheduler: Capability<auth(Cancel) &SharedScheduler>
    access(all) let storagePath: StoragePath

    access(all) entitlement Execute
    access(all) entitlement Process
    access(all) entitlement Cancel
    access(all) entitlement UpdateConfig

    /// `High` gets the slot that it asks for or none; the others move on to the first slot with room.
    access(all) enum Priority: UInt8 {
        access(all) case High
        access(all) case Medium
        access(all) case Low
    }

    /// `Executed` also covers a handler that failed.
    access(all) enum Status: UInt8 {
        access(all) case Unknown
        access(all) case Scheduled
        access(all) case Executed
        access(all) case Canceled
    }

    access(all) event Scheduled(
        id: UInt64,
        priority: UInt8,
        timestamp: UFix64,
        executionEffort: UInt64,
        fees: UFix64,
        transactionHandlerOwner: Address,
        transactionHandlerTypeIdentifier: String,
        transactionHandlerUUID: UInt64,
        transactionHandlerPublicPath: PublicPath?
    )
    access(all) event PendingExecution(
        id: UInt64,
        priority: UInt8,
        executionEffort: UInt64,
        fees: UFix64,
        transactionHandlerOwner: Address,
        transactionHandlerTypeIdentifier: String
    )
    access(all) event Executed(
        id: UInt64,
        priority: UInt8,
        executionEffort: UInt64,
        transactionHandlerOwner: Address,
        transactionHandlerTypeIdentifier: String,
        transactionHandlerUUID: UInt64,
        transactionHandlerPublicPath: PublicPath?
    )
    access(all) event Canceled(
        id: UInt64,
        priority: UInt8,
        feesReturned: UFix64,
        feesDeducted: UFix64,
        transactionHandlerOwner: Address,
        transactionHandlerTypeIdentifier: String
    )
    access(all) event CollectionLimitReached(collectionEffortLimit: UInt64?, collectionTransactionsLimit: Int?)
    access(all) event RemovalLimitReached()
    access(all) event ConfigUpdated()
    access(all) event CriticalIssue(message: String)

    access(all) resource interface TransactionHandler: ViewResolver.Resolver {
        access(Execute) fun executeTransaction(id: UInt64, data: AnyStruct?)

        access(all) view fun getViews(): [Type] {
            return []
        }

        /// The events report the answer for `Type<PublicPath>()`.
        access(all) fun resolveView(_ view: Type): AnyStruct? {
            return nil
        }
    }

    /// The receipt, and the right to cancel. Destroying it does not cancel.
    access(all) resource ScheduledTransaction {
        access(all) event ResourceDestroyed(
            id: UInt64 = self.id,
            timestamp: UFix64 = self.timestamp,
            handlerTypeIdentifier: String = self.handlerTypeIdentifier
        )

        access(all) let id: UInt64
        access(all) let timestamp: UFix64
        access(all) let handlerTypeIdentifier: String

        init(id: UInt64, timestamp: UFix64, handlerTypeIdentifier: String) {
            self.id = id
            self.timestamp = timestamp
            self.handlerTypeIdentifier = handlerTypeIdentifier
        }

        access(all) view fun status(): Status? {
            return FlowTransactionScheduler.getStatus(id: self.id)
        }
    }

    /// Either a fee and a slot, or an error.
    access(all) struct EstimatedScheduledTransaction {
        access(all) let flowFee: UFix64?
        access(all) let timestamp: UFix64?
        access(all) let error: String?

        access(contract) view init(flowFee: UFix64?, timestamp: UFix64?, error: String?) {
            self.flowFee = flowFee
            self.timestamp = timestamp
            self.error = error
        }
    }

    access(all) struct TransactionData {
        access(all) let id: UInt64
        access(all) let priority: Priority
        access(all) let executionEffort: UInt64
        access(all) var status: Status
        access(all) let fees: UFix64
        access(all) var scheduledTimestamp: UFix64
        access(contract) let handler: Capability<auth(Execute) &{TransactionHandler}>
        access(all) let handlerTypeIdentifier: String
        access(all) let handlerAddress: Address
        access(contract) let data: AnyStruct?

        access(contract) init(
            id: UInt64,
            handler: Capability<auth(Execute) &{TransactionHandler}>,
            scheduledTimestamp: UFix64,
            data: AnyStruct?,
            priority: Priority,
            executionEffort: UInt64,
            fees: UFix64
        ) {
            self.id = id
            self.priority = priority
            self.executionEffort = executionEffort
            self.status = Status.Scheduled
            self.fees = fees
            self.scheduledTimestamp = scheduledTimestamp
            self.handler = handler
            self.handlerTypeIdentifier = FlowTransactionScheduler.reach(handler).getType().identifier
            self.handlerAddress = handler.address
            self.data = data
        }

        access(all) view fun getData(): AnyStruct? {
            return self.data
        }

        access(all) view fun borrowHandler(): &{TransactionHandler} {
            return FlowTransactionScheduler.reach(self.handler)
        }

        access(contract) fun markExecuted() {
            self.status = Status.Executed
        }
    }

    access(all) struct interface SchedulerConfig {
        access(all) var maximumIndividualEffort: UInt64
        access(all) var minimumExecutionEffort: UInt64
        access(all) var slotTotalEffortLimit: UInt64
        access(all) var slotSharedEffortLimit: UInt64
        access(all) var priorityEffortReserve: {Priority: UInt64}
        access(all) var priorityEffortLimit: {Priority: UInt64}
        access(all) var maxDataSizeMB: UFix64
        access(all) var priorityFeeMultipliers: {Priority: UFix64}
        /// The share of the fee that cancelling returns.
        access(all) var refundMultiplier: UFix64
        /// How many cancelled IDs are remembered.
        access(all) var canceledTransactionsLimit: UInt
        /// With the next, the most that one block runs.
        access(all) var collectionEffortLimit: UInt64
        access(all) var collectionTransactionsLimit: Int

        access(all) init(
            maximumIndividualEffort: UInt64,
            minimumExecutionEffort: UInt64,
            priorityEffortLimit: {Priority: UInt64},
            maxDataSizeMB: UFix64,
            priorityFeeMultipliers: {Priority: UFix64},
            refundMultiplier: UFix64,
            canceledTransactionsLimit: UInt,
            collectionEffortLimit: UInt64,
            collectionTransactionsLimit: Int,
            txRemovalLimit: UInt
        ) {
            post {
                self.refundMultiplier <= 1.0: "refundMultiplier must be 1 at most"
                1.0 <= self.priorityFeeMultipliers[Priority.Low]!
                    && self.priorityFeeMultipliers[Priority.Low]! < self.priorityFeeMultipliers[Priority.Medium]!
                    && self.priorityFeeMultipliers[Priority.Medium]! < self.priorityFeeMultipliers[Priority.High]!:
                    "priorityFeeMultipliers must start at 1 or more and rise with the priority"
                self.priorityEffortLimit[Priority.Low]! != 0
                    && self.priorityEffortLimit[Priority.Low]! < self.priorityEffortLimit[Priority.Medium]!
                    && self.priorityEffortLimit[Priority.Medium]! < self.priorityEffortLimit[Priority.High]!:
                    "priorityEffortLimit must start above 0 and rise with the priority"
                self.canceledTransactionsLimit > 0: "canceledTransactionsLimit must be above 0"
                self.collectionTransactionsLimit >= 0: "collectionTransactionsLimit must not be negative"
                self.collectionEffortLimit > self.slotTotalEffortLimit:
                    "collectionEffortLimit must exceed the effort of a full slot, \(self.slotTotalEffortLimit)"
            }
        }

        /// Bounds the transactions that one block looks at in order to forget them.
        access(all) view fun getTxRemovalLimit(): UInt
    }

    access(all) struct Config: SchedulerConfig {
        access(all) var maximumIndividualEffort: UInt64
        access(all) var minimumExecutionEffort: UInt64
        access(all) var slotTotalEffortLimit: UInt64
        access(all) var slotSharedEffortLimit: UInt64
        access(all) var priorityEffortReserve: {Priority: UInt64}
        access(all) var priorityEffortLimit: {Priority: UInt64}
        access(all) var maxDataSizeMB: UFix64
        access(all) var priorityFeeMultipliers: {Priority: UFix64}
        access(all) var refundMultiplier: UFix64
        access(all) var canceledTransactionsLimit: UInt
        access(all) var collectionEffortLimit: UInt64
        access(all) var collectionTransactionsLimit: Int

        /// `txRemovalLimit` has no effect here; `setConfig` takes it.
        access(all) init(
            maximumIndividualEffort: UInt64,
            minimumExecutionEffort: UInt64,
            priorityEffortLimit: {Priority: UInt64},
            maxDataSizeMB: UFix64,
            priorityFeeMultipliers: {Priority: UFix64},
            refundMultiplier: UFix64,
            canceledTransactionsLimit: UInt,
            collectionEffortLimit: UInt64,
            collectionTransactionsLimit: Int,
            txRemovalLimit: UInt
        ) {
            var total: UInt64 = 0
            for limit in priorityEffortLimit.values {
                total = total + limit
            }
            self.maximumIndividualEffort = maximumIndividualEffort
            self.minimumExecutionEffort = minimumExecutionEffort
            self.slotTotalEffortLimit = total
            self.slotSharedEffortLimit = 0
            self.priorityEffortReserve = priorityEffortLimit
            self.priorityEffortLimit = priorityEffortLimit
            self.maxDataSizeMB = maxDataSizeMB
            self.priorityFeeMultipliers = priorityFeeMultipliers
            self.refundMultiplier = refundMultiplier
            self.canceledTransactionsLimit = canceledTransactionsLimit
            self.collectionEffortLimit = collectionEffortLimit
            self.collectionTransactionsLimit = collectionTransactionsLimit
        }

        access(all) view fun getTxRemovalLimit(): UInt {
            return FlowTransactionScheduler.account.storage.copy<UInt>(from: /storage/txRemovalLimit) ?? 200
        }
    }

    /// A set of timestamps in ascending order.
    access(all) struct SortedTimestamps {
        access(self) var timestamps: [UFix64]

        access(all) init() {
            self.timestamps = []
        }

        /// Where `new` belongs; nil if it is there already.
        access(all) fun bisect(new: UFix64): Int? {
            let count = self.countUpTo(new)
            return count > 0 && self.timestamps[count - 1] == new ? nil : count
        }

        access(all) fun add(timestamp: UFix64) {
            if let index = self.bisect(new: timestamp) {
                self.timestamps.insert(at: index, timestamp)
            }
        }

        access(all) fun remove(timestamp: UFix64) {
            if self.bisect(new: timestamp) == nil {
                self.timestamps.remove(at: self.countUpTo(timestamp) - 1)
            }
        }

        /// Includes `current` itself, as `hasBefore` does.
        access(all) fun getBefore(current: UFix64): [UFix64] {
            return self.timestamps.slice(from: 0, upTo: self.countUpTo(current))
        }

        access(all) fun hasBefore(current: UFix64): Bool {
            return self.countUpTo(current) > 0
        }

        access(all) fun getAll(): [UFix64] {
            return self.timestamps
        }

        access(self) view fun countUpTo(_ limit: UFix64): Int {
            var count = 0
            var undecided = self.timestamps.length
            while undecided > 0 {
                let half = undecided / 2
                if self.timestamps[count + half] <= limit {
                    count = count + undecided - half
                }
                undecided = half
            }
            return count
        }
    }

    /// The queue. There is one, in the contract's account.
    access(all) resource SharedScheduler {
        access(contract) var nextID: UInt64
        access(contract) var transactions: {UInt64: TransactionData}
        /// Slot, then priority, then ID, to effort. Holds no empty dictionary.
        access(contract) var slotQueue: {UFix64: {Priority: {UInt64: UInt64}}}
        access(contract) var slotUsedEffort: {UFix64: {Priority: UInt64}}
        /// The keys of `slotQueue`.
        access(contract) var sortedTimestamps: SortedTimestamps
        /// Ascending, and starts as `[0]`. What became of IDs below the first is no longer known.
        access(contract) var canceledTransactions: [UInt64]
        access(contract) var config: {SchedulerConfig}

        access(all) init() {
            self.nextID = 1
            self.transactions = {}
            self.slotQueue = {}
            self.slotUsedEffort = {}
            self.sortedTimestamps = SortedTimestamps()
            self.canceledTransactions = [0]
            self.config = Config(
                maximumIndividualEffort: 9999,
                minimumExecutionEffort: 100,
                priorityEffortLimit: {Priority.High: 15_000, Priority.Medium: 7500, Priority.Low: 2500},
                maxDataSizeMB: 0.001,
                priorityFeeMultipliers: {Priority.High: 10.0, Priority.Medium: 5.0, Priority.Low: 2.0},
                refundMultiplier: 0.5,
                canceledTransactionsLimit: 1000,
                collectionEffortLimit: 500_000,
                collectionTransactionsLimit: 150,
                txRemovalLimit: 200
            )
        }

        access(UpdateConfig) fun setConfig(newConfig: {SchedulerConfig}, txRemovalLimit: UInt) {
            let storage = FlowTransactionScheduler.account.storage
            storage.load<UInt>(from: /storage/txRemovalLimit)
            storage.save(txRemovalLimit, to: /storage/txRemovalLimit)
            self.config = newConfig
            emit ConfigUpdated()
        }

        /// What the next block will run: by slot, then by priority, as far as the block's limits allow.
        access(Process) fun pendingQueue(): [&TransactionData] {
            let pending: [&TransactionData] = []
            var effort: UInt64 = 0
            for group in self.dueGroups() {
                for id in group {
                    let entry = self.entry(id)
                    if entry.status != Status.Scheduled {
                        continue
                    }
                    let isFull = pending.length == self.config.collectionTransactionsLimit
                    if isFull || effort + entry.executionEffort >= self.config.collectionEffortLimit {
                        emit CollectionLimitReached(
                            collectionEffortLimit: isFull ? nil : self.config.collectionEffortLimit,
                            collectionTransactionsLimit: isFull ? pending.length : nil
                        )
                        break
                    }
                    effort = effort + entry.executionEffort
                    pending.append(entry)
                }
            }
            return pending
        }

        access(Process) fun process() {
            self.advance()
        }

        access(Execute) fun executeTransaction(id: UInt64) {
            let entry = self.entry(id)
            assert(entry.status == Status.Executed, message: "Scheduled transaction \(id) is not pending execution")
            let handler = FlowTransactionScheduler.reach(self.transactions[id]!.handler)
            emit Executed(
                id: id,
                priority: entry.priority.rawValue,
                executionEffort: entry.executionEffort,
                transactionHandlerOwner: entry.handlerAddress,
                transactionHandlerTypeIdentifier: handler.getType().identifier,
                transactionHandlerUUID: handler.uuid,
                transactionHandlerPublicPath: handler.resolveView(Type<PublicPath>()) as? PublicPath
            )
            handler.executeTransaction(id: id, data: entry.getData())
        }

        access(Cancel) fun cancel(id: UInt64): @FlowToken.Vault {
            pre {
                self.entry(id).status == Status.Scheduled: "It is too late to cancel scheduled transaction \(id)"
            }
            let canceled = self.dequeue(id)
            let refund <- FlowTransactionScheduler.settle(canceled.fees, refunding: self.config.refundMultiplier)
            self.rememberCanceled(id)
            emit Canceled(
                id: id,
                priority: canceled.priority.rawValue,
                feesReturned: refund.balance,
                feesDeducted: canceled.fees - refund.balance,
                transactionHandlerOwner: canceled.handlerAddress,
                transactionHandlerTypeIdentifier: canceled.handlerTypeIdentifier
            )
            return <-refund
        }

        /// One block's work; gives the IDs to execute. They count as executed from here on, because a handler that
        /// fails undoes all that its own transaction wrote.
        access(contract) fun advance(): [UInt64] {
            self.forgetExecuted()
            let ids: [UInt64] = []
            for entry in self.pendingQueue() {
                entry.markExecuted()
                ids.append(entry.id)
                // The network leaves the type out of this event.
                emit PendingExecution(
                    id: entry.id,
                    priority: entry.priority.rawValue,
                    executionEffort: entry.executionEffort,
                    fees: entry.fees,
                    transactionHandlerOwner: entry.handlerAddress,
                    transactionHandlerTypeIdentifier: ""
                )
            }
            return ids
        }

        access(contract) fun enqueue(_ entry: TransactionData) {
            let slot = entry.scheduledTimestamp
            if !self.slotQueue.containsKey(slot) {
                self.slotQueue[slot] = {}
                self.slotUsedEffort[slot] = {Priority.High: 0, Priority.Medium: 0, Priority.Low: 0}
                self.sortedTimestamps.add(timestamp: slot)
            }
            let group = self.slotQueue[slot]![entry.priority] ?? {}
            group[entry.id] = entry.executionEffort
            self.store(group, slot: slot, priority: entry.priority)
            self.transactions[entry.id] = entry
            self.nextID = entry.id + 1
        }

        access(self) fun dequeue(_ id: UInt64): TransactionData {
            let entry = self.transactions.remove(key: id)!
            let slot = entry.scheduledTimestamp
            let group = self.slotQueue[slot]![entry.priority]!
            group.remove(key: id)
            self.store(group, slot: slot, priority: entry.priority)
            if self.slotQueue[slot]!.length == 0 {
                self.slotQueue.remove(key: slot)
                self.slotUsedEffort.remove(key: slot)
                self.sortedTimestamps.remove(timestamp: slot)
            }
            return entry
        }

        /// Keeps a group of transactions and the sum of their efforts in step.
        access(self) fun store(_ group: {UInt64: UInt64}, slot: UFix64, priority: Priority) {
            var used: UInt64 = 0
            for effort in group.values {
                used = used + effort
            }
            self.slotUsedEffort[slot]!.insert(key: priority, used)
            if group.length == 0 {
                self.slotQueue[slot]!.remove(key: priority)
            } else {
                self.slotQueue[slot]!.insert(key: priority, group)
            }
        }

        /// The IDs of each slot that has been reached, a group for each priority, in the order in which they run.
        access(self) fun dueGroups(): [[UInt64]] {
            let groups: [[UInt64]] = []
            for slot in self.sortedTimestamps.getBefore(current: getCurrentBlock().timestamp) {
                for priority in [Priority.High, Priority.Medium, Priority.Low] {
                    groups.append(self.slotQueue[slot]![priority]?.keys ?? [])
                }
            }
            return groups
        }

        access(self) fun forgetExecuted() {
            var seen: UInt = 0
            for group in self.dueGroups() {
                for id in group {
                    seen = seen + 1
                    if seen >= self.config.getTxRemovalLimit() {
                        emit RemovalLimitReached()
                        return
                    }
                    if self.entry(id).status == Status.Executed {
                        destroy FlowTransactionScheduler.settle(self.dequeue(id).fees, refunding: 0.0)
                    }
                }
            }
        }

        access(self) fun rememberCanceled(_ id: UInt64) {
            var index = self.canceledTransactions.length
            while index > 0 && self.canceledTransactions[index - 1] > id {
                index = index - 1
            }
            self.canceledTransactions.insert(at: index, id)
            if UInt(self.canceledTransactions.length) > self.config.canceledTransactionsLimit {
                self.canceledTransactions.removeFirst()
            }
        }

        access(self) view fun entry(_ id: UInt64): &TransactionData {
            return &self.transactions[id] as &TransactionData? ?? panic("Scheduled transaction \(id) not found")
        }

        access(contract) view fun getTransaction(_ id: UInt64): TransactionData? {
            return self.transactions[id]
        }

        access(contract) view fun getConfig(): {SchedulerConfig} {
            return self.config
        }
    }

    /// Keeps all of `fees`, even beyond the estimate.
    access(all) fun schedule(
        handlerCap: Capability<auth(Execute) &{TransactionHandler}>,
        data: AnyStruct?,
        timestamp: UFix64,
        priority: Priority,
        executionEffort: UInt64,
        fees: @FlowToken.Vault
    ): @ScheduledTransaction {
        let offer = self.estimate(
            data: data,
            timestamp: timestamp,
            priority: priority,
            executionEffort: executionEffort
        )
        let price = offer.flowFee ?? panic(offer.error!)
        assert(fees.balance >= price, message: "Insufficient fees: got \(fees.balance), but this costs \(price)")
        let entry = TransactionData(
            id: self.queue().nextID,
            handler: handlerCap,
            scheduledTimestamp: offer.timestamp!,
            data: data,
            priority: priority,
            executionEffort: executionEffort,
            fees: fees.balance
        )
        self.escrow().deposit(from: <-fees)
        // The slot is taken before any of the handler's code runs, as that code may schedule too.
        self.queue().enqueue(entry)
        let handler = entry.borrowHandler()
        emit Scheduled(
            id: entry.id,
            priority: priority.rawValue,
            timestamp: entry.scheduledTimestamp,
            executionEffort: executionEffort,
            fees: entry.fees,
            transactionHandlerOwner: entry.handlerAddress,
            transactionHandlerTypeIdentifier: entry.handlerTypeIdentifier,
            transactionHandlerUUID: handler.uuid,
            transactionHandlerPublicPath: handler.resolveView(Type<PublicPath>()) as? PublicPath
        )
        return <-create ScheduledTransaction(
            id: entry.id,
            timestamp: entry.scheduledTimestamp,
            handlerTypeIdentifier: entry.handlerTypeIdentifier
        )
    }

    /// What `schedule` would charge and which slot it would take, or why it would fail.
    access(all) fun estimate(
        data: AnyStruct?,
        timestamp: UFix64,
        priority: Priority,
        executionEffort: UInt64
    ): EstimatedScheduledTransaction {
        let config = self.getConfig()
        var slot = self.slotOf(timestamp)
        let now = getCurrentBlock().timestamp
        if slot <= now {
            return self.refuse("Invalid timestamp: \(slot) is in the past; it must come after \(now)")
        }
        let least = config.minimumExecutionEffort
        let budget = config.priorityEffortLimit[priority]!
        let most = budget < config.maximumIndividualEffort ? budget : config.maximumIndividualEffort
        if executionEffort < least || executionEffort > most {
            return self.refuse("Invalid execution effort: \(executionEffort); this priority takes \(least) to \(most)")
        }
        let size = self.getSizeOfData(data)
        if size > config.maxDataSizeMB {
            return self.refuse("Invalid data size: \(size) MB, where the limit is \(config.maxDataSizeMB) MB")
        }
        while self.getSlotAvailableEffort(timestamp: slot, priority: priority) < executionEffort {
            if priority == Priority.High {
                return self.refuse("Invalid execution effort: \(executionEffort) no longer fits the slot at \(slot)")
            }
            slot = slot + 1.0
        }
        let fee = self.calculateFee(executionEffort: executionEffort, priority: priority, dataSizeMB: size)
        return EstimatedScheduledTransaction(flowFee: fee, timestamp: slot, error: nil)
    }

    access(all) fun calculateFee(executionEffort: UInt64, priority: Priority, dataSizeMB: UFix64): UFix64 {
        let surcharge = 0.00001
        let ordinary = FlowFees.computeFees(inclusionEffort: 1.0, executionEffort: UFix64(executionEffort) * 0.00000001)
        let multiplier = self.getConfig().priorityFeeMultipliers[priority]!
        return surcharge + multiplier * ordinary + FlowStorageFees.storageCapacityToFlow(dataSizeMB)
    }

    /// Gives the refund.
    access(all) fun cancel(scheduledTx: @ScheduledTransaction): @FlowToken.Vault {
        let id = scheduledTx.id
        destroy scheduledTx
        return <-self.queue().cancel(id: id)
    }

    /// Nil for an ID that was never given out.
    access(all) view fun getStatus(id: UInt64): Status? {
        let queue = self.queue()
        if id == 0 || id >= queue.nextID {
            return nil
        }
        if let entry = queue.transactions[id] {
            return entry.status
        }
        if id < queue.canceledTransactions[0] {
            return Status.Unknown
        }
        return queue.canceledTransactions.contains(id) ? Status.Canceled : Status.Executed
    }

    /// Nil once the transaction is cancelled or forgotten.
    access(all) view fun getTransactionData(id: UInt64): TransactionData? {
        return self.queue().getTransaction(id)
    }

    access(all) view fun borrowHandlerForID(_ id: UInt64): &{TransactionHandler}? {
        return self.queue().transactions[id]?.borrowHandler()
    }

    access(all) view fun getCanceledTransactions(): [UInt64] {
        return *self.queue().canceledTransactions
    }

    /// IDs by slot and raw priority; both ends are included.
    access(all) fun getTransactionsForTimeframe(
        startTimestamp: UFix64,
        endTimestamp: UFix64
    ): {UFix64: {UInt8: [UInt64]}} {
        let queue = self.queue()
        let found: {UFix64: {UInt8: [UInt64]}} = {}
        for slot in queue.sortedTimestamps.getBefore(current: endTimestamp) {
            if slot >= startTimestamp {
                let ids: {UInt8: [UInt64]} = {}
                for priority in [Priority.High, Priority.Medium, Priority.Low] {
                    if let group = queue.slotQueue[slot]![priority] {
                        ids[priority.rawValue] = (*group).keys
                    }
                }
                found[slot] = ids
            }
        }
        return found
    }

    access(all) view fun getSlotAvailableEffort(timestamp: UFix64, priority: Priority): UInt64 {
        let budget = self.queue().getConfig().priorityEffortLimit[priority]!
        if let used = self.queue().slotUsedEffort[self.slotOf(timestamp)] {
            return budget.saturatingSubtract(used[priority]!)
        }
        return budget
    }

    access(all) fun getConfig(): {SchedulerConfig} {
        return self.queue().getConfig()
    }

    /// In megabytes, found by storing the value for a moment.
    access(all) fun getSizeOfData(_ data: AnyStruct?): UFix64 {
        if self.isSizeTrivial(data) {
            return 0.0
        }
        let storage = self.account.storage
        let without = storage.used
        storage.save(data!, to: /storage/dataTemp)
        let bytes = storage.used.saturatingSubtract(without)
        storage.load<AnyStruct>(from: /storage/dataTemp)
        return FlowStorageFees.convertUInt64StorageBytesToUFix64Megabytes(bytes)
    }

    /// Nil and values of a small, fixed size are stored for free.
    access(all) fun isSizeTrivial(_ optionalData: AnyStruct?): Bool {
        let type = optionalData?.getType() ?? Type<Bool>()
        for free in [Type<Bool>(), Type<Address>(), Type<Character>(), Type<Capability>(), Type<Number>()] {
            if type.isSubtype(of: free) {
                return type != Type<Int>() && type != Type<UInt>()
            }
        }
        return false
    }

    access(self) view fun queue(): auth(Cancel, Execute) &SharedScheduler {
        return self.account.storage.borrow<auth(Cancel, Execute) &SharedScheduler>(from: self.storagePath)!
    }

    access(self) view fun slotOf(_ timestamp: UFix64): UFix64 {
        return UFix64(UInt64(timestamp))
    }

    access(self) view fun refuse(_ error: String): EstimatedScheduledTransaction {
        return EstimatedScheduledTransaction(flowFee: nil, timestamp: nil, error: error)
    }

    access(self) view fun reach(
        _ handler: Capability<auth(Execute) &{TransactionHandler}>
    ): auth(Execute) &{TransactionHandler} {
        return handler.borrow() ?? panic("Invalid transaction handler: its capability cannot be borrowed")
    }

    /// Fees wait in the account's own vault until their transaction is cancelled or forgotten.
    access(self) view fun escrow(): auth(FungibleToken.Withdraw) &FlowToken.Vault {
        return self.account.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
            ?? panic("The scheduler's account has no FLOW vault")
    }

    /// Takes `fees` out of escrow: a share for the caller, the rest for `FlowFees`.
    access(self) fun settle(_ fees: UFix64, refunding share: UFix64): @FlowToken.Vault {
        let refund <- self.takeRefund(fees, share)
        FlowFees.deposit(from: <-self.escrow().withdraw(amount: fees - refund.balance))
        return <-refund
    }

    /// Where nothing is refunded, no withdrawal shows in the events.
    access(self) fun takeRefund(_ fees: UFix64, _ share: UFix64): @FlowToken.Vault {
        if share == 0.0 {
            return <-FlowToken.createEmptyVault(vaultType: Type<@FlowToken.Vault>())
        }
        return <-(self.escrow().withdraw(amount: fees * share) as! @FlowToken.Vault)
    }

    // Called by the host

    /// Takes the account that executes scheduled transactions.
    access(self) fun setUpService(_ service: auth(Storage, Capabilities) &Account) {
        let capability = self.account.capabilities.storage.issue<auth(Execute) &SharedScheduler>(self.storagePath)
        service.storage.save(capability, to: /storage/executeScheduledTransactionsCapability)
    }

    access(all) init() {
        self.storagePath = /storage/sharedScheduler
        self.account.storage.save(<-create SharedScheduler(), to: self.storagePath)
        self.sharedScheduler = self.account.capabilities.storage.issue<auth(Cancel) &SharedScheduler>(self.storagePath)
    }
}
