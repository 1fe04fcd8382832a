// What contracts do to build data URLs and to read messages from other chains.
access(all) contract Codec {
    access(self) let alphabet: [UInt8]

    access(all) fun base64(_ data: [UInt8]): String {
        let encoded: [UInt8] = []
        var offset = 0
        while offset < data.length {
            let count = data.length - offset < 3 ? data.length - offset : 3
            var group: UInt32 = 0
            var i = 0
            while i < 3 {
                group = (group << 8) | (i < count ? UInt32(data[offset + i]) : 0)
                i = i + 1
            }
            i = 0
            while i < 4 {
                encoded.append(i <= count ? self.alphabet[(group >> UInt32(18 - 6 * i)) & 63] : 61)
                i = i + 1
            }
            offset = offset + 3
        }
        return String.fromUTF8(encoded)!
    }

    access(all) fun escapeJSON(_ text: String): String {
        var escaped = ""
        for character in text {
            switch character {
                case "\"": escaped = escaped.concat("\\\"")
                case "\n": escaped = escaped.concat("\\n")
                default: escaped = escaped.concat(character.toString())
            }
        }
        return escaped
    }

    access(all) fun padLeft(_ bytes: [UInt8], to width: Int): [UInt8] {
        let padding: [UInt8] = []
        while padding.length + bytes.length < width {
            padding.append(0)
        }
        return padding.concat(bytes)
    }

    access(all) fun checksum(_ data: [UInt8]): UInt32 {
        var low: UInt32 = 1
        var high: UInt32 = 0
        for byte in data {
            low = (low + UInt32(byte)) % 65521
            high = (high + low) % 65521
        }
        return (high << 16) | low
    }

    init() {
        self.alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".utf8
    }
}
