access(all) struct interface Shape {}
access(all) struct Square: Shape {}

access(all) fun main() {
    log(Type<{String: [Int?]}>().identifier)
    log(Type<Square>().isSubtype(of: Type<{Shape}>()))
    log(OptionalType(Type<Int>()) == Type<Int?>())
    log(Square().isInstance(Type<{Shape}>()))
    log(Type<view fun(Int): auth(Mutate) &[Int]>().identifier)
}
