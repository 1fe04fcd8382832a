import Election from 0x01

access(all) fun main(): String {
    return Election.winner()
}
