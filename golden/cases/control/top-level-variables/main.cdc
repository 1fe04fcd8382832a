// `first` needs `rate` before its turn.
access(all) let first = scaled(2)
access(all) let rate = 10

access(all) fun scaled(_ n: Int): Int {
    return n * rate
}

access(all) fun main(): Int {
    return first
}
