import Coin, Staking from 0x01

transaction(nodes: UInt64, delegators: UInt64) {
    execute {
        for number in InclusiveRange<UInt64>(1, nodes) {
            let id = String.encodeHex(HashAlgorithm.SHA3_256.hash(number.toBigEndianBytes()))
            let node = Staking.addNode(id: id, commission: 0.02 + UFix64(number % 7) / 100.0)
            for delegator in InclusiveRange<UInt64>(1, delegators) {
                let stake = 50.0 + UFix64(number * delegator * 7919 % 20011) * 1.37
                node.delegate(stake: <-Coin.mint(Type<@Coin.Silver>(), amount: stake))
            }
        }
    }
}
