function link($runtime) {
  const { $Dictionary, $Int, $String, $Void, $convert, $dictionaryOf, $getType, $optionalOf, $spend, $unwrap,
    log } = $runtime;
  const $OptionalInt = $optionalOf($Int);
  const $StringToOptionalIntDictionary = $dictionaryOf($String, $OptionalInt);
  const $OptionalOptionalInt = $optionalOf($OptionalInt);

  function main() {
    $spend(68);
    const scores = new $Dictionary($StringToOptionalIntDictionary, [["marked", 7]]);
    const $score = $convert($convert(scores.get("marked", $StringToOptionalIntDictionary), $OptionalOptionalInt, $OptionalOptionalInt), $OptionalOptionalInt, $OptionalOptionalInt);
    if ($score !== null) {
      const score = $unwrap($score, $OptionalInt);
      log(score ?? -1);
    }
    const wrapped = $convert(1, $Int, $OptionalOptionalInt);
    log($getType(wrapped));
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
