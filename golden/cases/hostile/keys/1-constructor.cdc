access(all) contract constructor {
    access(all) event toString(__proto__: Int, constructor: Int)

    access(all) enum valueOf: UInt8 {
        access(all) case __proto__
    }

    access(all) let __proto__: {String: Int}

    init() {
        self.__proto__ = {"__proto__": 1}
        emit toString(__proto__: 1, constructor: 2)
    }
}
