/// Sells tickets.
///
/// One for each seat.
access(all) contract Theatre {
    /// Lets the staff mark a ticket.
    access(all) entitlement Punch

    /// A ticket has left the box office.
    access(all) event Sold(seat: Int)

    /** Where a seat is. */
    access(all) enum Tier: UInt8 {
        /// Near the stage.
        access(all) case stalls
        access(all) case balcony
    }

    /// Whatever has a price.
    access(all) struct interface Priced {
        /// Never free.
        access(all) fun price(): UFix64 {
            post { result > 0.0 }
        }

        /// What the price is counted in.
        access(all) fun currency(): String {
            return "FLOW"
        }
    }

    /// The seats that are taken.
    access(all) var sold: Int

    /// Sells the next seat.
    /// @return its number
    access(all) fun sell(): Int {
        // An ordinary comment is left out.
        self.sold = self.sold + 1
        emit Sold(seat: self.sold)
        return self.sold
    }

    init() {
        self.sold = 0
    }
}
