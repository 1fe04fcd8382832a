access(all) struct Bell {
    access(all) fun ring() {
        log("ding")
    }

    access(all) fun note(): String? {
        return "A"
    }
}

access(all) fun main() {
    let bells = {"door": Bell()}
    bells["door"]?.ring()
    bells["gate"]?.ring()
    log(bells["door"]?.note())

    let anything: AnyStruct = bells["door"]?.note()
    log(anything!)
}
