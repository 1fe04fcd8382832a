function link($runtime) {
  const { $Any, $AnyStruct, $Array, $Function, $Int, $ReferencedArray, $Void, $arrayOf, $convert,
    $functionOf, $referToPart, $referenceTo, $spend, $valid, log } = $runtime;
  const $IntArray = $arrayOf($Int);
  const $IntArrayArray = $arrayOf($IntArray);
  const $IntArrayReference = $referenceTo($IntArray);
  const $IntArrayReferenceToIntFunction = $functionOf([$IntArrayReference], $Int, false);
  const $AnyStructReference = $referenceTo($AnyStruct);

  function main() {
    $spend(138);
    const rows = new $Array($IntArrayArray, [new $Array($IntArray, [1]), new $Array($IntArray, [2, 3])]);
    log(new $ReferencedArray(rows, $IntArrayReference, $referenceTo($IntArrayArray)).map(new $Function($IntArrayReferenceToIntFunction, ["row"], row => {
      return row.target.length;
    })));
    const mixed = new $Array($arrayOf($AnyStruct), [1]);
    log($convert($valid($referToPart(mixed.get(0, $Any), $AnyStructReference)), $AnyStructReference, $AnyStruct));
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
