import Coin from 0x01

// A ledger of nodes and their delegators. Each epoch pays rewards by stake, less the node's commission, and they vest slowly.
access(all) contract Staking {
    access(all) event NodePaid(node: String, total: UFix64, commission: UFix64)
    access(all) event EpochEnded(epoch: UInt64, staked: UFix64, released: UFix64, leaders: [String])

    access(all) struct Grant {
        access(all) let epoch: UInt64
        access(all) let amount: UFix64

        init(epoch: UInt64, amount: UFix64) {
            self.epoch = epoch
            self.amount = amount
        }
    }

    access(all) resource Delegation {
        access(all) let staked: @{Coin.Vault}
        access(all) let vesting: @{Coin.Vault}
        access(all) var grants: [Grant]

        init(stake: @{Coin.Vault}) {
            self.vesting <- Coin.mint(stake.getType(), amount: 0.0)
            self.staked <- stake
            self.grants = []
        }

        access(contract) fun reward(_ funds: @{Coin.Vault}) {
            self.grants.append(Grant(epoch: Staking.epoch, amount: funds.balance))
            self.vesting.deposit(from: <-funds)
        }

        /// Stakes the rewards that have vested, and gives their sum.
        access(contract) fun release(): UFix64 {
            var sum = 0.0
            while self.grants.length > 0 && self.grants[0].epoch + Staking.vestingEpochs <= Staking.epoch {
                sum = sum + self.grants.removeFirst().amount
            }
            if sum > 0.0 { self.staked.deposit(from: <-self.vesting.withdraw(amount: sum)) }
            return sum
        }
    }

    access(all) resource Node {
        access(all) let id: String
        access(all) let commission: UFix64
        access(all) let delegations: @{UInt32: Delegation}

        init(id: String, commission: UFix64) {
            self.id = id
            self.commission = commission
            self.delegations <- {}
        }

        access(all) fun delegate(stake: @{Coin.Vault}) {
            pre { stake.balance >= 50.0: "the stake is below the minimum" }
            self.delegations[UInt32(self.delegations.length)] <-! create Delegation(stake: <-stake)
        }

        access(all) view fun borrowDelegation(_ id: UInt32): &Delegation {
            return &self.delegations[id] as &Delegation? ?? panic("node \(self.id) has no delegator \(id)")
        }
    }

    access(all) struct NodeInfo {
        access(all) let id: String
        access(all) let stakes: {UInt32: UFix64}
        access(all) var total: UFix64

        init(id: String) {
            let node = Staking.borrowNode(id)
            self.id = id
            self.stakes = {}
            self.total = 0.0
            for delegator in node.delegations.keys {
                let stake = node.borrowDelegation(delegator).staked.balance
                self.stakes[delegator] = stake
                self.total = self.total + stake
            }
        }
    }

    access(all) let vestingEpochs: UInt64
    access(all) var epoch: UInt64
    access(self) let nodeIDs: [String]
    access(self) let nodes: @{String: Node}

    access(all) fun addNode(id: String, commission: UFix64): &Node {
        self.nodeIDs.append(id)
        self.nodes[id] <-! create Node(id: id, commission: commission)
        return self.borrowNode(id)
    }

    access(all) view fun borrowNode(_ id: String): &Node {
        pre { self.nodes[id] != nil: "no node \(id)" }
        return (&self.nodes[id])!
    }

    access(all) fun endEpoch(rewards: @{Coin.Vault}) {
        let infos = self.nodeIDs.map(fun (id: String): NodeInfo { return NodeInfo(id: id) })
        var staked = 0.0
        for info in infos { staked = staked + info.total }

        let rate = rewards.balance / staked
        var released = 0.0
        for info in infos {
            let node = self.borrowNode(info.id)
            var commission = 0.0
            for delegator in info.stakes.keys {
                let earned = info.stakes[delegator]! * rate
                let cut = earned * node.commission
                commission = commission + cut
                let delegation = node.borrowDelegation(delegator)
                released = released + delegation.release()
                delegation.reward(<-rewards.withdraw(amount: earned - cut))
            }
            node.borrowDelegation(0).reward(<-rewards.withdraw(amount: commission))
            emit NodePaid(node: info.id, total: info.total * rate, commission: commission)
        }
        destroy rewards

        let average = staked / UFix64(infos.length)
        let leaders = infos.filter(view fun (info: NodeInfo): Bool { return info.total > average })
        emit EpochEnded(
            epoch: self.epoch,
            staked: staked,
            released: released,
            leaders: leaders.map(fun (info: NodeInfo): String { return info.id.slice(from: 0, upTo: 8) })
        )
        self.epoch = self.epoch + 1
    }

    init() {
        self.vestingEpochs = 3
        self.epoch = 0
        self.nodeIDs = []
        self.nodes <- {}
    }
}
