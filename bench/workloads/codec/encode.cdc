import Codec from 0x01

access(all) fun main(count: UInt64): [UInt64] {
    var characters: UInt64 = 0
    var sum: UInt64 = 0
    var id: UInt64 = 0
    while id < count {
        let description = Codec.escapeJSON("The \"Harbour\" series,\nnumber \(id) of \(count)")
        let url = "data:application/json;base64,".concat(Codec.base64("{\"id\":\(id),\"description\":\"\(description)\"}".utf8))
        characters = characters + UInt64(url.split(separator: ",")[1].replaceAll(of: "=", with: "").length)

        let message = String.encodeHex(Codec.padLeft(id.toBigEndianBytes(), to: 32).concat(description.toLower().utf8))
        let bytes = message.decodeHex()
        sum = sum + UInt64.fromBigEndianBytes(bytes.slice(from: 24, upTo: 32))! + UInt64(Codec.checksum(bytes))
        id = id + 1
    }
    return [characters, sum]
}
