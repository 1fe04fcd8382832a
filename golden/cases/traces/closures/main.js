function link($runtime, $link) {
  const {
    Array: $Array, Function: $Function, arrayOf: $arrayOf, enter: $enter, functionOf: $functionOf,
    leave: $leave, numbers: $numbers, spend: $spend,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Int = $link.type("Int");
  const Int = $numbers($Int);
  const $IntToIntFunction = $functionOf([$Int], $Int, false);
  const $IntArray = $arrayOf($Int);
  const $Void = $link.type("Void");

  function shares(total, groups) {
    $spend(33);
    return groups.map(new $Function($IntToIntFunction, ["size"], size => {
      return Int.divide(total, size);
    }));
  }

  function main() {
    $enter(22);
    $log(shares(12, new $Array($IntArray, [3, 0])));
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
