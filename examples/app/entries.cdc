import "Guestbook"

access(all) fun main(): &[Guestbook.Entry] {
    return Guestbook.entries
}
