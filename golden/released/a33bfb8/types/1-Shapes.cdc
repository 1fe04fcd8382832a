access(all) contract Shapes {
    access(all) entitlement Read
    access(all) entitlement Write
    access(all) entitlement mapping Widen { Read -> Write }
    access(all) struct interface Shape {}
    access(all) struct Square: Shape {}
    access(all) enum Colour: UInt8 {
        access(all) case red
        access(all) case green
    }
    access(all) var favourite: Type

    init() { self.favourite = Type<Square>() }
}
