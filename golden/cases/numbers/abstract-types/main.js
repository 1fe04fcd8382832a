function link($runtime, $link) {
  const {
    Array: $Array, Types: $Types, arrayOf: $arrayOf, box: $box, enter: $enter, getType: $getType,
    interpolate: $interpolate, leave: $leave, spend: $spend, template: $template,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $UInt8 = $link.type("UInt8");
  const $Int64 = $link.type("Int64");
  const $Integer = $link.type("Integer");
  const $IntegerArray = $arrayOf($Integer);
  const $UFix64 = $link.type("UFix64");
  const $Void = $link.type("Void");

  function describe(number) {
    return $template($interpolate(number), " is a ", $Types.identifier($getType(number)));
  }

  function main() {
    $enter(23);
    const integers = new $Array($IntegerArray, [$box(1, $UInt8), $box(-1, $Int64)]);
    for (const integer of integers.elements($Integer)) {
      $spend(2);
      $log(describe(integer));
    }
    $log(describe($box(1_50000000, $UFix64)));
    return $leave();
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
