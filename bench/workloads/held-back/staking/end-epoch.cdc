import Coin, Staking from 0x01

transaction(rewards: UFix64) {
    execute {
        Staking.endEpoch(rewards: <-Coin.mint(Type<@Coin.Silver>(), amount: rewards))
    }
}
