import Auctions, Coin from 0x01

transaction {
    prepare(first: auth(SaveValue, Capabilities) &Account, second: auth(SaveValue, Capabilities) &Account, third: auth(SaveValue, Capabilities) &Account) {
        for account in [first, second, third] {
            Coin.setUp(account)
            Auctions.setUp(account)
        }
    }
}
