access(all) fun main() {
    let rows = [[1], [2, 3]]
    log((&rows as &[[Int]]).map(fun (row: &[Int]): Int { return row.length }))

    let mixed: [AnyStruct] = [1]
    log((&mixed as &[AnyStruct])[0])
}
