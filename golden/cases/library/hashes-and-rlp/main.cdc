access(all) fun main() {
    log(String.encodeHex(HashAlgorithm.SHA3_256.hash("flow".utf8)))
    log(RLP.decodeString([0x82, 1, 2]))
}
