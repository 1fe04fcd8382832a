function link($runtime, $link) {
  const {
    box: $box, castPlainly: $castPlainly, forceCast: $forceCast, numbers: $numbers,
    optionalOf: $optionalOf, spend: $spend, tag: $tag,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $UInt8 = $link.type("UInt8");
  const $Int = $link.type("Int");
  const $OptionalInt = $optionalOf($Int);
  const $OptionalUInt8 = $optionalOf($UInt8);
  const UInt8 = $numbers($UInt8);
  const $String = $link.type("String");
  const $Void = $link.type("Void");

  function main() {
    $spend(5);
    const value = $box(1, $UInt8);
    $log($tag($castPlainly(value, $Int), $OptionalInt));
    $log($tag($castPlainly(value, $UInt8), $OptionalUInt8));
    $log($box(UInt8.add($forceCast(value, $UInt8), 1), $UInt8));
    $log($forceCast(value, $String));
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
