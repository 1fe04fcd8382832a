function link($runtime) {
  const { $CapabilityPath, $Int, $String, $UInt8, $Void, $box, $castExactly, $castPlainly, $forceCast,
    $optionalOf, $spend, $tag, UInt8, log } = $runtime;

  function main() {
    $spend(6);
    const value = $box(1, $UInt8);
    log($tag($castExactly(value, $Int), $optionalOf($Int)));
    log($tag($castExactly(value, $UInt8), $optionalOf($UInt8)));
    log($tag($castPlainly(value, $CapabilityPath), $optionalOf($CapabilityPath)));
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
