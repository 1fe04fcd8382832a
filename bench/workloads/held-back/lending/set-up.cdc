import Coin, Lending from 0x01

transaction {
    prepare(borrower: auth(SaveValue, Capabilities) &Account, lender: auth(SaveValue) &Account) {
        Coin.setUp(borrower)
        borrower.storage.save(<-Lending.open(), to: /storage/position)

        let position <- Lending.open()
        position.supply(from: <-Coin.mint(Type<@Coin.Silver>(), amount: 2_000_000.0))
        lender.storage.save(<-position, to: /storage/position)
    }
}
