access(all) resource interface Pet {}
access(all) resource Cat: Pet {}
access(all) resource Dog: Pet {}

access(all) fun main() {
    let pet: @{Pet} <- create Cat()
    if let dog <- pet as? @Dog {
        destroy dog
    } else {
        let cat <- pet as! @Cat
        log("a cat")
        destroy cat
    }
}
