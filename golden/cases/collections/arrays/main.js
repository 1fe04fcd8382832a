function link($runtime) {
  const { $Array, $Bool, $Function, $Int, $String, $Void, $arrayOf, $functionOf, $spend, Int, log } = $runtime;
  const $IntArray = $arrayOf($Int);
  const $IntToBoolFunction = $functionOf([$Int], $Bool, true);
  const $IntToStringFunction = $functionOf([$Int], $String, false);
  const $IntArray2 = $arrayOf($Int, 2);

  function main() {
    $spend(133);
    const numbers = new $Array($IntArray, [3, 1]);
    const copy = numbers.$copy();
    numbers.append(4, $Int);
    numbers.set(1, 2, $Int);
    log(new $Array($arrayOf($IntArray), [numbers.$copy(), copy]));
    log(numbers.filter(new $Function($IntToBoolFunction, ["number"], number => {
      return number > 2;
    })));
    log(numbers.map(new $Function($IntToStringFunction, ["number"], number => {
      return Int.toString(number);
    })));
    const pair = new $Array($IntArray2, [5, 6]);
    log(pair.reverse().toVariableSized());
    log(numbers.get(3));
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
