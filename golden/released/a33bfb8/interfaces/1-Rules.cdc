access(all) contract interface Rules {
    access(all) struct interface Measured {
        init(size: UInt8) {
            pre { size > 0 && self.getType() != Type<Int>() }
        }

        access(all) fun size(): AnyStruct {
            post { result.getType() == Type<UInt8>() }
        }

        access(all) fun unit(): String { return "cm" }
    }

    access(all) resource interface Sink {
        access(all) event ResourceDestroyed(id: UInt64 = self.uuid)
        access(all) fun take(_ value: @AnyResource?) {
            post { value == nil }
        }
    }
}
