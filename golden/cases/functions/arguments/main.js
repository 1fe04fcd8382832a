function link($runtime) {
  const { $Dictionary, $String, $UFix64, $UInt8, $arrayOf, $dictionaryOf, $optionalOf, $spend, assert } = $runtime;
  const $StringToUFix64Dictionary = $dictionaryOf($String, $UFix64);

  function main(names, share, limit) {
    $spend(67);
    assert(limit === null, "no limit was given");
    return new $Dictionary($StringToUFix64Dictionary, [[names.get(0), share]]);
  }

  return {
    parameters: [
      ["names", $arrayOf($String)],
      ["share", $UFix64],
      ["limit", $optionalOf($UInt8)],
    ],
    result: $StringToUFix64Dictionary,
    main,
  };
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
