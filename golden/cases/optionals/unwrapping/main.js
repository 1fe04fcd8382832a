function link($runtime) {
  const { $Function, $Int, $String, $Void, $force, $functionOf, $mapOptional, $optionalOf, $spend, $tag, Int,
    log } = $runtime;
  const $IntToStringFunction = $functionOf([$Int], $String, false);

  function main() {
    $spend(39);
    const present = 3;
    const absent = null;
    log(absent ?? (present ?? 0));
    const value = present;
    if (value !== null) {
      log(Int.add(value, $force(present)));
    }
    let value$2 = absent;
    if (value$2 !== null) {
      value$2 = Int.add(value$2, 1);
    } else {
      log("absent");
    }
    log($tag($mapOptional(present, $Int, new $Function($IntToStringFunction, ["value"], value$3 => {
      return Int.toString(value$3);
    }), $String), $optionalOf($String)));
    log($force(absent));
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
