import Comparison

access(all) fun main() {
    log(min(2, 1))
    log(max("fig", "lime"))
    log(clamp(1.5, min: 0.0, max: 1.0))
}
