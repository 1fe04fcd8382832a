access(all) fun main() {
    let balances = [1]
    log(balanses)
    log(balances.lenght)
}
