import Counter from 0x01

access(all) fun main(): Int {
    return Counter.count
}
