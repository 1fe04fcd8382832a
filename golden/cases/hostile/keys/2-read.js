function link($runtime, $link) {
  const {
    Reference: $Reference, box: $box, dictionaryOf: $dictionaryOf, enumValue: $enumValue,
    optionalOf: $optionalOf, referenceTo: $referenceTo, spend: $spend, tag: $tag,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const constructor$ = $link.import("constructor");
  const $constructor = $link.type("constructor");
  const $constructorReference = $referenceTo($constructor);
  const $String = $link.type("String");
  const $Int = $link.type("Int");
  const $StringToIntDictionary = $dictionaryOf($String, $Int);
  const $StringToIntDictionaryReference = $referenceTo($StringToIntDictionary);
  const $OptionalInt = $optionalOf($Int);
  const $valueOf = $link.type("constructor.valueOf");
  const valueOf$__proto__ = $enumValue($valueOf, 0);
  const $UInt8 = $link.type("UInt8");

  function main() {
    $spend(19);
    $log($tag(constructor$.contract.__proto__$.get("toString"), $OptionalInt));
    $log($box(valueOf$__proto__.rawValue, $UInt8));
    return constructor$.contract.__proto__$.$copy();
  }

  return { parameters: [], result: $StringToIntDictionary, main };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "script",
  path: "2-read.cdc",
  imports: [{ name: "constructor", address: "0x0000000000000001" }],
  link,
  anchor,
  source: …,
  positions: …,
};
