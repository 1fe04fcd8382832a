access(all) fun main() {
    let numbers = &[1] as auth &[Int]
}
