access(all) fun shares(of total: Int, among groups: [Int]): [Int] {
    return groups.map(fun (size: Int): Int {
        return total / size
    })
}

access(all) fun main() {
    log(shares(of: 12, among: [3, 0]))
}
