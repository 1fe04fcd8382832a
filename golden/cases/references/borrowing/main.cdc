access(all) fun main() {
    let rows = [[1], [2]]
    let writable = &rows[0] as auth(Mutate) &[Int]
    writable.append(3)
    let readable: &[[Int]] = &rows
    for row in readable {
        log(*row)
    }
    let scores = {"Ada": 1}
    log((&scores["Bob"] as &Int?) == nil)
}
