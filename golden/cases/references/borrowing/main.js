function link($runtime) {
  const { $Array, $Dictionary, $Int, $Mutate, $Reference, $String, $Void, $arrayOf, $dictionaryOf,
    $entitlementSet, $referenceTo, $spend, log } = $runtime;
  const $IntArray = $arrayOf($Int);
  const $IntArrayArray = $arrayOf($IntArray);
  const $IntArrayAuthReference = $referenceTo($IntArray, $entitlementSet("all", [$Mutate]));
  const $IntArrayReference = $referenceTo($IntArray);
  const $StringToIntDictionary = $dictionaryOf($String, $Int);

  function main() {
    $spend(151);
    const rows = new $Array($IntArrayArray, [new $Array($IntArray, [1]), new $Array($IntArray, [2])]);
    const writable = new $Reference(rows.get(0), $IntArrayAuthReference);
    writable.target.append(3, $Int);
    const readable = new $Reference(rows, $referenceTo($IntArrayArray));
    for (const row of readable.target.elements($IntArrayReference, readable)) {
      $spend(2);
      log(row.target.$copy());
    }
    const scores = new $Dictionary($StringToIntDictionary, [["Ada", 1]]);
    const $number = scores.get("Bob");
    log(($number === null ? null : new $Reference($number, $referenceTo($Int))) === null);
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
