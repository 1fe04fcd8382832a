import Shapes from 0x01

access(all) fun main() {
    let type = Shapes.favourite
    log([type.identifier, type.address, type.contractName, type.isRecovered, type.isSubtype(of: Type<{Shapes.Shape}>())])
    let reference = ReferenceType(entitlements: ["A.0000000000000001.Shapes.Read"], type: type)!
    log([
        OptionalType(type) == Type<Shapes.Square?>(),
        VariableSizedArrayType(type) == Type<[Shapes.Square]>(),
        ConstantSizedArrayType(type: type, size: 2) == Type<[Shapes.Square; 2]>(),
        DictionaryType(key: Type<Int>(), value: type) == Type<{Int: Shapes.Square}>(),
        CompositeType(type.identifier) == type,
        FunctionType(parameters: [type], return: type) == Type<fun(Shapes.Square): Shapes.Square>(),
        IntersectionType(types: ["A.0000000000000001.Shapes.Shape"]) == Type<{Shapes.Shape}>(),
        CapabilityType(reference) == Type<Capability<auth(Shapes.Read) &Shapes.Square>>(),
        InclusiveRangeType(Type<Int>()) == Type<InclusiveRange<Int>>()
    ])
    log(Type<auth(Shapes.Read | Shapes.Write) &Int>())

    let anything: AnyStruct = UInt8(1)
    log([anything.getType(), Type<Int>()])
    log([anything.isInstance(Type<UInt8>()), anything as? Int, anything as? [Int], anything as! UInt8])

    let colour = Shapes.Colour(rawValue: 1)!
    log([colour == Shapes.Colour.green, colour.rawValue, {colour: "go"}[Shapes.Colour.green]])
}
