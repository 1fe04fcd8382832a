function link($runtime, $link) {
  const {
    Array: $Array, Dictionary: $Dictionary, Reference: $Reference, arrayOf: $arrayOf,
    dictionaryOf: $dictionaryOf, entitlementSet: $entitlementSet, referenceTo: $referenceTo,
    spend: $spend,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Int = $link.type("Int");
  const $IntArray = $arrayOf($Int);
  const $IntArrayArray = $arrayOf($IntArray);
  const $Mutate = $link.type("Mutate");
  const $IntArrayAuthReference = $referenceTo($IntArray, $entitlementSet("all", [$Mutate]));
  const $IntArrayArrayReference = $referenceTo($IntArrayArray);
  const $IntArrayReference = $referenceTo($IntArray);
  const $String = $link.type("String");
  const $StringToIntDictionary = $dictionaryOf($String, $Int);
  const $IntReference = $referenceTo($Int);
  const $Void = $link.type("Void");

  function main() {
    $spend(151);
    let $1;
    let $2;
    const rows = new $Array($IntArrayArray, [new $Array($IntArray, [1]), new $Array($IntArray, [2])]);
    const writable = new $Reference(rows.get(0), $IntArrayAuthReference);
    writable.target.append(3, $Int);
    const readable = new $Reference(rows, $IntArrayArrayReference);
    for (const row of ($1 = readable).target.elements($IntArrayReference, $1)) {
      $spend(2);
      $log(row.target.$copy());
    }
    const scores = new $Dictionary($StringToIntDictionary, [["Ada", 1]]);
    $log((($2 = scores.get("Bob")) === null ? null : new $Reference($2, $IntReference)) === null);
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
