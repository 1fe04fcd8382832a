function link($runtime, $link) {
  const {
    Dictionary: $Dictionary, convert: $convert, dictionaryOf: $dictionaryOf, getType: $getType,
    optionalOf: $optionalOf, spend: $spend, unwrap: $unwrap,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $String = $link.type("String");
  const $Int = $link.type("Int");
  const $OptionalInt = $optionalOf($Int);
  const $StringToOptionalIntDictionary = $dictionaryOf($String, $OptionalInt);
  const $OptionalOptionalInt = $optionalOf($OptionalInt);
  const $Void = $link.type("Void");

  function main() {
    $spend(68);
    const scores = new $Dictionary($StringToOptionalIntDictionary, [["marked", 7]]);
    const $optional = $convert($convert(scores.get("marked", $StringToOptionalIntDictionary), $OptionalOptionalInt, $OptionalOptionalInt), $OptionalOptionalInt, $OptionalOptionalInt);
    if ($optional !== null) {
      const score = $unwrap($optional, $OptionalInt);
      $log(score ?? -1);
    }
    const wrapped = $convert(1, $Int, $OptionalOptionalInt);
    $log($getType(wrapped));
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
