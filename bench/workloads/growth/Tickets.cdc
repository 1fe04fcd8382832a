access(all) contract Tickets {
    access(all) resource Ticket {
        access(all) let id: UInt64
        access(all) let seat: UInt32

        init(id: UInt64) {
            self.id = id
            self.seat = UInt32(id % 5000)
        }
    }

    access(all) resource Collection {
        access(self) let tickets: @{UInt64: Ticket}

        init() { self.tickets <- {} }

        access(all) fun deposit(_ ticket: @Ticket) { self.tickets[ticket.id] <-! ticket }

        access(all) fun withdraw(_ id: UInt64): @Ticket { return <-self.tickets.remove(key: id)! }

        access(all) fun mint(_ count: Int) {
            let last = self.tickets.length + count
            while self.tickets.length < last {
                self.deposit(<-create Ticket(id: UInt64(self.tickets.length)))
            }
        }
    }

    access(all) fun setUp(_ account: auth(Storage) &Account) {
        account.storage.save(<-create Collection(), to: /storage/tickets)
    }
}
