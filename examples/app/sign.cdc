import "Guestbook"

transaction(text: String) {
    prepare(guest: auth(BorrowValue) &Account) {
        Guestbook.sign(guest: guest, text: text)
    }
}
