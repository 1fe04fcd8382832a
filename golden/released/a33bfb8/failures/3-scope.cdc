import Faulty from 0x01

access(all) fun main() {
    Faulty.S().count()
}
