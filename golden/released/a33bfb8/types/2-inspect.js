function link($runtime, $link) {
  const {
    Array: $Array, Dictionary: $Dictionary, Reference: $Reference, Types: $Types, arrayOf: $arrayOf,
    box: $box, capabilityOf: $capabilityOf, cast: $cast, castPlainly: $castPlainly, convert: $convert,
    copy: $copy, dictionaryOf: $dictionaryOf, entitlementSet: $entitlementSet, enumValue: $enumValue,
    findEnumValue: $findEnumValue, force: $force, forceCast: $forceCast, functionOf: $functionOf,
    getType: $getType, intersectionOf: $intersectionOf, isInstance: $isInstance,
    optionalOf: $optionalOf, rangeOf: $rangeOf, referenceTo: $referenceTo, spend: $spend,
    storableTypes: $storableTypes, tag: $tag,
  } = $runtime;
  const {
    CapabilityType: $CapabilityType, CompositeType: $CompositeType,
    ConstantSizedArrayType: $ConstantSizedArrayType, DictionaryType: $DictionaryType,
    FunctionType: $FunctionType, InclusiveRangeType: $InclusiveRangeType,
    IntersectionType: $IntersectionType, OptionalType: $OptionalType, ReferenceType: $ReferenceType,
    VariableSizedArrayType: $VariableSizedArrayType, log: $log,
  } = $runtime.globals;
  const Shapes$ = $link.import("Shapes");
  const $Shapes = $link.type("Shapes");
  const $ShapesReference = $referenceTo($Shapes);
  const $Address = $link.type("Address");
  const $OptionalAddress = $optionalOf($Address);
  const $HashableStruct = $link.type("HashableStruct");
  const $OptionalHashableStruct = $optionalOf($HashableStruct);
  const $Shape = $link.type("Shapes.Shape");
  const $AnyShape = $intersectionOf([$Shape]);
  const $OptionalHashableStructArray = $arrayOf($OptionalHashableStruct);
  const $String = $link.type("String");
  const $StringArray = $arrayOf($String);
  const $Square = $link.type("Shapes.Square");
  const $OptionalSquare = $optionalOf($Square);
  const $SquareArray = $arrayOf($Square);
  const $SquareArray2 = $arrayOf($Square, 2);
  const $Int = $link.type("Int");
  const $IntToSquareDictionary = $dictionaryOf($Int, $Square);
  const $Type = $link.type("Type");
  const $TypeArray = $arrayOf($Type);
  const $SquareToSquareFunction = $functionOf([$Square], $Square, false);
  const $Read = $link.type("Shapes.Read");
  const $SquareAuthReference = $referenceTo($Square, $entitlementSet("all", [$Read]));
  const $SquareAuthReferenceCapability = $capabilityOf($SquareAuthReference);
  const $IntRange = $rangeOf($Int);
  const $Bool = $link.type("Bool");
  const $BoolArray = $arrayOf($Bool);
  const $Write = $link.type("Shapes.Write");
  const $IntAuthReference = $referenceTo($Int, $entitlementSet("any", [$Read, $Write]));
  const $UInt8 = $link.type("UInt8");
  const $OptionalInt = $optionalOf($Int);
  const $IntArray = $arrayOf($Int);
  const $OptionalIntArray = $optionalOf($IntArray);
  const $AnyStruct = $link.type("AnyStruct");
  const $AnyStructArray = $arrayOf($AnyStruct);
  const $Colour = $link.type("Shapes.Colour");
  const Colour$green = $enumValue($Colour, 1);
  const $ColourToStringDictionary = $dictionaryOf($Colour, $String);
  const $Void = $link.type("Void");

  function main() {
    $spend(269);
    const type = Shapes$.contract.favourite;
    $log(new $Array($OptionalHashableStructArray, [$Types.identifier(type), $convert($Types.address(type), $OptionalAddress, $OptionalHashableStruct), $Types.contractName(type), $Types.isRecovered(type), $Types.isSubtype(type, $AnyShape)]));
    const reference = $force($ReferenceType(new $Array($StringArray, ["A.0000000000000001.Shapes.Read"]), type));
    $log(new $Array($BoolArray, [$OptionalType(type) === $OptionalSquare, $VariableSizedArrayType(type) === $SquareArray, $ConstantSizedArrayType(type, 2) === $SquareArray2, $DictionaryType($Int, type) === $IntToSquareDictionary, $CompositeType($Types.identifier(type)) === type, $FunctionType($storableTypes(new $Array($TypeArray, [type])), type) === $SquareToSquareFunction, $IntersectionType(new $Array($StringArray, ["A.0000000000000001.Shapes.Shape"])) === $AnyShape, $CapabilityType(reference) === $SquareAuthReferenceCapability, $InclusiveRangeType($Int) === $IntRange]));
    $log($IntAuthReference);
    const anything = $box(1, $UInt8);
    $log($storableTypes(new $Array($TypeArray, [$getType(anything), $Int])));
    $log(new $Array($AnyStructArray, [$isInstance(anything, $UInt8), $tag($castPlainly(anything, $Int), $OptionalInt), $tag($copy($cast(anything, $IntArray)), $OptionalIntArray), $box($forceCast(anything, $UInt8), $UInt8)]));
    const colour = $force($findEnumValue($Colour, 1));
    $log(new $Array($OptionalHashableStructArray, [colour.$case === Colour$green.$case, $box(colour.rawValue, $UInt8), new $Dictionary($ColourToStringDictionary, [[colour.$copy(), "go"]]).get(Colour$green, $ColourToStringDictionary)]));
  }

  return { parameters: [], result: $Void, main };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "script",
  path: "2-inspect.cdc",
  imports: [{ name: "Shapes", address: "0x0000000000000001" }],
  link,
  anchor,
  source: "import Shapes from 0x01\n\naccess(all) fun main() {\n    let type = Shapes.favourite\n    log([type.identifier, type.address, type.contractName, type.isRecovered, type.isSubtype(of: Type<{Shapes.Shape}>())])\n    let reference = ReferenceType(entitlements: [\"A.0000000000000001.Shapes.Read\"], type: type)!\n    log([\n        OptionalType(type) == Type<Shapes.Square?>(),\n        VariableSizedArrayType(type) == Type<[Shapes.Square]>(),\n        ConstantSizedArrayType(type: type, size: 2) == Type<[Shapes.Square; 2]>(),\n        DictionaryType(key: Type<Int>(), value: type) == Type<{Int: Shapes.Square}>(),\n        CompositeType(type.identifier) == type,\n        FunctionType(parameters: [type], return: type) == Type<fun(Shapes.Square): Shapes.Square>(),\n        IntersectionType(types: [\"A.0000000000000001.Shapes.Shape\"]) == Type<{Shapes.Shape}>(),\n        CapabilityType(reference) == Type<Capability<auth(Shapes.Read) &Shapes.Square>>(),\n        InclusiveRangeType(Type<Int>()) == Type<InclusiveRange<Int>>()\n    ])\n    log(Type<auth(Shapes.Read | Shapes.Write) &Int>())\n\n    let anything: AnyStruct = UInt8(1)\n    log([anything.getType(), Type<Int>()])\n    log([anything.isInstance(Type<UInt8>()), anything as? Int, anything as? [Int], anything as! UInt8])\n\n    let colour = Shapes.Colour(rawValue: 1)!\n    log([colour == Shapes.Colour.green, colour.rawValue, {colour: \"go\"}[Shapes.Colour.green]])\n}\n",
  positions: {
    names: ["main"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;EAEgBA;;IACZA,aAAWA;IACXA,KAAIA,0CAACA,kBAAAA,IAAAA,CAADA,WAAkBA,eAAAA,IAAAA,CAAlBA,8CAAgCA,oBAAAA,IAAAA,CAAhCA,EAAmDA,mBAAAA,IAAAA,CAAnDA,EAA0EA,iBAALA,IAAKA,EAAcA,SAAdA,CAA1EA,EAAJA;IACAA,kBAAgBA,OAAAA,eAA4BA,0BAACA,gCAADA,EAA5BA,EAAsEA,IAAtEA,CAAAA;IAChBA,KAAIA,wBACAA,cAAaA,IAAbA,CAAAA,KAAsBA,eADtBA,EAEAA,wBAAuBA,IAAvBA,CAAAA,KAAgCA,YAFhCA,EAGAA,wBAA6BA,IAA7BA,EAAyCA,CAAzCA,CAAAA,KAA+CA,aAH/CA,EAIAA,gBAAoBA,IAApBA,EAAwCA,IAAxCA,CAAAA,KAAiDA,sBAJjDA,EAKAA,eAAcA,kBAAAA,IAAAA,CAAdA,CAAAA,KAAkCA,IALlCA,EAMAA,cAAyBA,uCAACA,IAADA,GAAzBA,EAAyCA,IAAzCA,CAAAA,KAAkDA,uBANlDA,EAOAA,kBAAwBA,0BAACA,iCAADA,EAAxBA,CAAAA,KAAgEA,SAPhEA,EAQAA,gBAAeA,SAAfA,CAAAA,KAA6BA,8BAR7BA,EASAA,oBAAmBA,IAAnBA,CAAAA,KAAmCA,SATnCA,EAAJA;IAWAA,KAAIA,iBAAJA;IAEAA,sBAA0BA,CAA1BA;IACAA,KAAIA,uCAAUA,SAATA,QAASA,CAAVA,EAAqBA,IAArBA,GAAJA;IACAA,KAAIA,6BAAUA,YAATA,QAASA,EAAWA,MAAXA,CAAVA,OAAqCA,aAAAA,QAAAA,OAArCA,4BAAuDA,MAAAA,QAAAA,YAAvDA,4BAA2EA,WAAAA,QAAAA,SAA3EA,WAAJA;IAEAA,eAAoBA,OAAPA,wBAAwBA,CAAxBA,CAAOA;IACpBA,KAAIA,0CAACA,MAAAA,WAAUA,YAAVA,MAADA,OAAgCA,MAAAA,SAAhCA,WAAiDA,6CAACA,MAADA,UAASA,IAATA,GAAAA,KAAeA,YAAfA,4BAAjDA,EAAJA",
    anchor: 74,
    length: 4778,
  },
};
