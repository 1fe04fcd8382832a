function link($runtime) {
  const { $Array, $Function, $Int, $Void, $arrayOf, $enter, $functionOf, $leave, $spend, Int, log } = $runtime;
  const $IntToIntFunction = $functionOf([$Int], $Int, false);

  function shares(total, groups) {
    $spend(33);
    return groups.map(new $Function($IntToIntFunction, ["size"], size => {
      return Int.divide(total, size);
    }));
  }

  function main() {
    $enter(22);
    log(shares(12, new $Array($arrayOf($Int), [3, 0])));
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
