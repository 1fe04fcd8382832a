access(all) struct Note {}
access(all) attachment Seal for Note {}

access(all) fun main() {
    let number: SignedInteger = Int8(1)
    log(-number)
    log([10, 20][number])

    let note: AnyStruct = attach Seal() to Note()
    let duplicate = note
    (duplicate as! Note).forEachAttachment(fun (seal: &AnyStructAttachment) {
        log((seal as? &Seal) != nil)
    })
    log((&note as &AnyStruct).isInstance(Type<Note>()))

    log([Type<InclusiveRange<Int>>()])
    log((/storage/notes).toString())
}
