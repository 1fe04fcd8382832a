function link($runtime, $link) {
  const {
    Function: $Function, force: $force, functionOf: $functionOf, mapOptional: $mapOptional,
    numbers: $numbers, optionalOf: $optionalOf, spend: $spend, tag: $tag,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Int = $link.type("Int");
  const Int = $numbers($Int);
  const $String = $link.type("String");
  const $IntToStringFunction = $functionOf([$Int], $String, false);
  const $OptionalString = $optionalOf($String);
  const $Void = $link.type("Void");

  function main() {
    $spend(39);
    const present = 3;
    const absent = null;
    $log(absent ?? (present ?? 0));
    const value = present;
    if (value !== null) {
      $log(Int.add(value, $force(present)));
    }
    let value$2 = absent;
    if (value$2 !== null) {
      value$2 = Int.add(value$2, 1);
    } else {
      $log("absent");
    }
    $log($tag($mapOptional(present, $Int, new $Function($IntToStringFunction, ["value"], value$3 => {
      return Int.toString(value$3);
    }), $String), $OptionalString));
    $log($force(absent));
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
