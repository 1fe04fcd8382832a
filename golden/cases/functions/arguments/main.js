function link($runtime, $link) {
  const {
    Dictionary: $Dictionary, arrayOf: $arrayOf, dictionaryOf: $dictionaryOf, optionalOf: $optionalOf,
    spend: $spend,
  } = $runtime;
  const { assert: $assert } = $runtime.globals;
  const $String = $link.type("String");
  const $UFix64 = $link.type("UFix64");
  const $StringToUFix64Dictionary = $dictionaryOf($String, $UFix64);
  const $StringArray = $arrayOf($String);
  const $UInt8 = $link.type("UInt8");
  const $OptionalUInt8 = $optionalOf($UInt8);

  function main(names, share, limit) {
    $spend(67);
    $assert(limit === null, "no limit was given");
    return new $Dictionary($StringToUFix64Dictionary, [[names.get(0), share]]);
  }

  return {
    parameters: [["names", $StringArray], ["share", $UFix64], ["limit", $OptionalUInt8]],
    result: $StringToUFix64Dictionary,
    main,
  };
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
