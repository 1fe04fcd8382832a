function link($runtime, $link) {
  const { $Dictionary, $String, $UInt8, $Void, $box, $dictionaryOf, $enumValue, $equal, $findEnumValue,
    $optionalOf, $spend, $tag, log } = $runtime;
  const $Suit = $link.declare("enum", "Suit");
  const Suit$spades = $enumValue($Suit, 1);
  const Suit$hearts = $enumValue($Suit, 0);
  const $SuitToStringDictionary = $dictionaryOf($Suit, $String);

  $link.define($Suit, { fields: [["rawValue", $UInt8]], rawType: $UInt8, cases: ["hearts", "spades"] });

  function main() {
    $spend(69);
    log($box(Suit$spades.rawValue, $UInt8));
    log($equal($findEnumValue($Suit, 0), Suit$hearts));
    log($findEnumValue($Suit, 2) === null);
    log($tag(new $Dictionary($SuitToStringDictionary, [[Suit$hearts.$copy(), "red"]]).get(Suit$hearts, $SuitToStringDictionary), $optionalOf($String)));
  }

  return { parameters: [], result: $Void, main };
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "script",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
