function link($runtime) {
  const { $Int, $String, $UInt8, $Void, $box, $castPlainly, $forceCast, $optionalOf, $spend, $tag, UInt8,
    log } = $runtime;

  function main() {
    $spend(5);
    const value = $box(1, $UInt8);
    log($tag($castPlainly(value, $Int), $optionalOf($Int)));
    log($tag($castPlainly(value, $UInt8), $optionalOf($UInt8)));
    log($box(UInt8.add($forceCast(value, $UInt8), 1), $UInt8));
    log($forceCast(value, $String));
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
