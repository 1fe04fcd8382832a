import "MetadataViews"
import "Mug"

access(all) fun main(owner: Address): {UInt64: String} {
    let mugs = getAccount(owner).capabilities.borrow<&Mug.Collection>(Mug.publicPath)!
    let mottos: {UInt64: String} = {}
    for id in mugs.getIDs() {
        mottos[id] = MetadataViews.getDisplay(mugs.borrowNFT(id)!)!.description
    }
    return mottos
}
