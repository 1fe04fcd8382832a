access(all) view fun power(_ base: Int, to exponent: Int): Int {
    return exponent == 0 ? 1 : base * power(base, to: exponent - 1)
}

access(all) fun nothing(): Void {
    return ()
}

access(all) fun main(): Int {
    log(nothing())
    return power(2, to: 64)
}
