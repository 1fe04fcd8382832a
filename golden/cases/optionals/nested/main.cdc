access(all) fun main() {
    let scores: {String: Int?} = {"marked": 7}
    if let score = scores["marked"] {
        log(score ?? -1)
    }
    let wrapped: AnyStruct = 1 as Int??
    log(wrapped.getType())
}
