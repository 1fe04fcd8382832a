function link($runtime, $link) {
  const {Array: $Array, arrayOf: $arrayOf, unbox: $unbox, Function: $Function, functionOf: $functionOf, numbers: $numbers, spend: $spend} = $runtime;
  const {log: $log} = $runtime.globals;
  const $Int = $link.type("Int");
  const $IntArray = $arrayOf($Int);
  const $IntArrayArray = $arrayOf($IntArray);
  const $Bool = $link.type("Bool");
  const $Signature = $functionOf([$Int], $Bool, true);
  const Int = $numbers($Int);
  const $String = $link.type("String");
  const $Signature$2 = $functionOf([$Int], $String, false);
  const $IntArray$2 = $arrayOf($Int, 2);
  const $Void = $link.type("Void");
  function main() {
    $spend(133);
    const numbers = new $Array($IntArray, [3, 1]);
    const copy = numbers.$copy();
    numbers.append(4, $Int);
    numbers.set($unbox(1), 2, $Int);
    $log(new $Array($IntArrayArray, [numbers.$copy(), copy]));
    $log(numbers.filter(new $Function($Signature, ["number"], number => {
      return number > 2;
    })));
    $log(numbers.map(new $Function($Signature$2, ["number"], number => {
      return Int.toString(number);
    }), $String));
    const pair = new $Array($IntArray$2, [5, 6]);
    $log(pair.reverse().toVariableSized());
    $log(numbers.get($unbox(3)));
  }
  return {
    parameters: [],
    result: $Void,
    main
  };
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
  positions: …
};
