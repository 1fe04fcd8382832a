access(all) contract Tickets {
    access(all) resource Ticket {
        access(all) event ResourceDestroyed(seat: Int = self.seat, reason: String = "used")

        access(all) let seat: Int

        init(seat: Int) {
            self.seat = seat
        }
    }

    init() {
        destroy [<-create Ticket(seat: 4), <-create Ticket(seat: 5)]
    }
}
