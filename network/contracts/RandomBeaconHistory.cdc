/// The source of randomness of every past block, for schemes that commit in one block and reveal in a later one.
access(all) contract RandomBeaconHistory {
    /// The height of the first entry; nil until there is one.
    access(contract) var lowestHeight: UInt64?
    /// One entry a block. An empty one is a gap that waits to be filled.
    access(contract) let randomSourceHistory: [[UInt8]]
    access(all) let HeartbeatStoragePath: StoragePath

    access(all) event RandomHistoryMissing(blockHeight: UInt64, gapStartHeight: UInt64)
    access(all) event RandomHistoryBackfilled(blockHeight: UInt64, gapStartHeight: UInt64, count: UInt64)

    access(all) struct RandomSource {
        access(all) let blockHeight: UInt64
        access(all) let value: [UInt8]

        init(blockHeight: UInt64, value: [UInt8]) {
            self.blockHeight = blockHeight
            self.value = value
        }
    }

    access(all) struct RandomSourceHistoryPage {
        access(all) let page: UInt64
        access(all) let perPage: UInt64
        access(all) let totalLength: UInt64
        access(all) let values: [RandomSource]

        view init(page: UInt64, perPage: UInt64, totalLength: UInt64, values: [RandomSource]) {
            self.page = page
            self.perPage = perPage
            self.totalLength = totalLength
            self.values = values
        }
    }

    access(all) resource Heartbeat {
        /// Records the current block's source. Blocks that were missed become gaps, which are filled from it.
        access(all) fun heartbeat(randomSourceHistory source: [UInt8]) {
            pre {
                source.length >= 16: "A random source needs 16 bytes or more, but has \(source.length)"
            }
            let height = getCurrentBlock().height
            RandomBeaconHistory.lowestHeight = RandomBeaconHistory.lowestHeight ?? height
            if RandomBeaconHistory.nextHeight() < height {
                emit RandomHistoryMissing(blockHeight: height, gapStartHeight: RandomBeaconHistory.nextHeight())
            }
            while RandomBeaconHistory.nextHeight() < height {
                RandomBeaconHistory.randomSourceHistory.append([])
            }
            RandomBeaconHistory.record(source)
        }
    }

    access(all) resource Backfiller {
        /// No entry before this one is a gap.
        access(contract) var gapStartIndex: UInt64
        access(contract) var maxEntriesPerCall: UInt64

        init() {
            self.gapStartIndex = 0
            self.maxEntriesPerCall = 100
        }

        access(all) view fun getMaxEntriesPerCall(): UInt64 {
            return self.maxEntriesPerCall
        }

        access(all) fun setMaxEntriesPerCall(max: UInt64) {
            pre {
                max != 0: "The backfiller must fill at least one entry per call"
            }
            self.maxEntriesPerCall = max
        }

        /// Fills the oldest gaps with a chain of hashes that starts at `seed`.
        access(contract) fun fillGaps(seed: [UInt8]) {
            let firstHeight = RandomBeaconHistory.getLowestHeight() + self.gapStartIndex
            var link = seed
            var filled: UInt64 = 0
            while self.advanceToGap() && filled < self.maxEntriesPerCall {
                link = HashAlgorithm.SHA3_256.hash(link)
                RandomBeaconHistory.randomSourceHistory[self.gapStartIndex] = link
                filled = filled + 1
            }
            if filled != 0 {
                let height = getCurrentBlock().height
                emit RandomHistoryBackfilled(blockHeight: height, gapStartHeight: firstHeight, count: filled)
            }
        }

        access(self) fun advanceToGap(): Bool {
            while self.gapStartIndex < RandomBeaconHistory.entryCount() {
                if RandomBeaconHistory.randomSourceHistory[self.gapStartIndex].length == 0 {
                    return true
                }
                self.gapStartIndex = self.gapStartIndex + 1
            }
            return false
        }
    }

    /// Only past blocks can be read: the current one's source would foretell its own transactions.
    access(all) fun sourceOfRandomness(atBlockHeight blockHeight: UInt64): RandomSource {
        pre {
            blockHeight >= self.getLowestHeight():
                "Block \(blockHeight) precedes recorded history (block \(self.getLowestHeight()) and up)"
            blockHeight < getCurrentBlock().height:
                "Randomness is not yet recorded for block \(blockHeight): only past blocks can be read"
        }
        return self.entry(at: blockHeight - self.getLowestHeight())
    }

    /// Pages count from 0; one beyond the end is empty.
    access(all) fun getRandomSourceHistoryPage(_ page: UInt64, perPage: UInt64): RandomSourceHistoryPage {
        pre {
            self.lowestHeight != nil: "No block's randomness is recorded yet"
        }
        let values: [RandomSource] = []
        var index = page * perPage
        while index < self.entryCount() && UInt64(values.length) < perPage {
            values.append(self.entry(at: index))
            index = index + 1
        }
        return RandomSourceHistoryPage(page: page, perPage: perPage, totalLength: self.entryCount(), values: values)
    }

    access(all) view fun getLowestHeight(): UInt64 {
        return self.lowestHeight ?? panic("No block's randomness is recorded yet")
    }

    access(self) view fun entryCount(): UInt64 {
        return UInt64(self.randomSourceHistory.length)
    }

    access(self) fun entry(at index: UInt64): RandomSource {
        let height = self.getLowestHeight() + index
        if index >= self.entryCount() || self.randomSourceHistory[index].length == 0 {
            panic("The randomness of block \(height) was missed, and a later block will fill it in")
        }
        return RandomSource(blockHeight: height, value: self.randomSourceHistory[index])
    }

    access(self) fun record(_ source: [UInt8]) {
        self.randomSourceHistory.append(source)
        self.account.storage.borrow<&Backfiller>(from: /storage/randomBeaconHistoryBackfiller)!.fillGaps(seed: source)
    }

    /// The first height that has no entry.
    access(self) view fun nextHeight(): UInt64 {
        return (self.lowestHeight ?? 1) + self.entryCount()
    }

    init() {
        self.lowestHeight = nil
        self.randomSourceHistory = []
        self.HeartbeatStoragePath = /storage/FlowRandomBeaconHistoryHeartbeat
        self.account.storage.save(<-create Heartbeat(), to: self.HeartbeatStoragePath)
        self.account.storage.save(<-create Backfiller(), to: /storage/randomBeaconHistoryBackfiller)
    }
}
