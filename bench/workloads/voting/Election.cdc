// Ranked ballots, weighted by stake, with delegation and an instant run-off.
access(all) contract Election {
    access(all) enum Status: UInt8 {
        access(all) case active
        access(all) case delegated
        access(all) case suspended
    }

    access(all) struct Voter {
        access(all) let stake: UFix64
        access(all) let status: Status
        access(all) let delegate: Address?

        init(stake: UFix64, status: Status, delegate: Address?) {
            self.stake = stake
            self.status = status
            self.delegate = delegate
        }
    }

    access(all) let candidates: [String]
    access(self) let voters: {Address: Voter}
    access(self) let ballots: {Address: [String]}

    access(all) fun register(_ address: Address, _ voter: Voter, ranking: [String]) {
        pre { !self.voters.containsKey(address): "\(address) has registered already" }
        self.voters[address] = voter
        if voter.status == Status.active {
            self.ballots[address] = ranking
        }
    }

    access(self) fun weights(): {Address: UFix64} {
        let weights: {Address: UFix64} = {}
        for address in self.voters.keys {
            let voter = self.voters[address]!
            if voter.status == Status.suspended {
                continue
            }
            let holder = voter.delegate ?? address
            weights[holder] = (weights[holder] ?? 0.0) + voter.stake
        }
        return weights
    }

    access(all) fun winner(): String {
        let weights = self.weights()
        var running = self.candidates
        while running.length > 1 {
            let totals: {String: UFix64} = {}
            self.ballots.forEachKey(fun (address: Address): Bool {
                for choice in Election.ballots[address]! {
                    if running.contains(choice) {
                        totals[choice] = (totals[choice] ?? 0.0) + weights[address]!
                        break
                    }
                }
                return true
            })
            var weakest = 0
            for index, candidate in running {
                if (totals[candidate] ?? 0.0) < (totals[running[weakest]] ?? 0.0) {
                    weakest = index
                }
            }
            running.remove(at: weakest)
        }
        return running[0]
    }

    init() {
        self.candidates = ["oak", "ash", "elm", "yew", "fir"]
        self.voters = {}
        self.ballots = {}
    }
}
