// signers: []
import Theatre from 0x01

/// Buys one ticket.
transaction {
    execute {
        /// Counted from 1.
        let seat = Theatre.sell()
        log(seat)
    }
}
