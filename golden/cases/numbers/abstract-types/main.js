function link($runtime) {
  const { $Array, $Int64, $Integer, $Types, $UFix64, $UInt8, $Void, $arrayOf, $box, $enter, $getType,
    $interpolate, $leave, $spend, $template, log } = $runtime;

  function describe(number) {
    return $template($interpolate(number), " is a ", $Types.identifier($getType(number)));
  }

  function main() {
    $enter(23);
    const integers = new $Array($arrayOf($Integer), [$box(1, $UInt8), $box(-1, $Int64)]);
    for (const integer of integers.elements($Integer)) {
      $spend(2);
      log(describe(integer));
    }
    log(describe($box(1_50000000, $UFix64)));
    return $leave();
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
