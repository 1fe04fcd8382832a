function link($runtime, $link) {
  const {
    Dictionary: $Dictionary, box: $box, dictionaryOf: $dictionaryOf, enumValue: $enumValue,
    equal: $equal, findEnumValue: $findEnumValue, optionalOf: $optionalOf, spend: $spend, tag: $tag,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Suit = $link.declare("enum", "Suit");
  const $UInt8 = $link.type("UInt8");
  const Suit$spades = $enumValue($Suit, 1);
  const Suit$hearts = $enumValue($Suit, 0);
  const $String = $link.type("String");
  const $SuitToStringDictionary = $dictionaryOf($Suit, $String);
  const $OptionalString = $optionalOf($String);
  const $Void = $link.type("Void");

  $link.define($Suit, { fields: [["rawValue", $UInt8]], rawType: $UInt8, cases: ["hearts", "spades"] });

  function main() {
    $spend(69);
    $log($box(Suit$spades.rawValue, $UInt8));
    $log($equal($findEnumValue($Suit, 0), Suit$hearts));
    $log($findEnumValue($Suit, 2) === null);
    $log($tag(new $Dictionary($SuitToStringDictionary, [[Suit$hearts.$copy(), "red"]]).get(Suit$hearts, $SuitToStringDictionary), $OptionalString));
  }

  return { parameters: [], result: $Void, main };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "script",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
