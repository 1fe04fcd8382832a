access(all) contract Guestbook {
    access(all) event Signed(guest: Address, text: String)

    access(all) struct Entry {
        access(all) let guest: Address
        access(all) let text: String

        init(guest: Address, text: String) {
            self.guest = guest
            self.text = text
        }
    }

    access(all) let entries: [Entry]

    /// Only an account's own transaction can get this reference, so nobody signs for another.
    access(all) fun sign(guest: auth(BorrowValue) &Account, text: String) {
        pre {
            text.length <= 80: "an entry has at most 80 characters"
        }
        self.entries.append(Entry(guest: guest.address, text: text))
        emit Signed(guest: guest.address, text: text)
    }

    init() {
        self.entries = []
    }
}
