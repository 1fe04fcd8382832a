function link($runtime, $link) {
  const { Array: $Array, arrayOf: $arrayOf, numbers: $numbers, spend: $spend } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Int = $link.type("Int");
  const Int = $numbers($Int);
  const $IntArray = $arrayOf($Int);
  const $Void = $link.type("Void");
  let greeting;
  let calls;

  function main() {
    $spend(28);
    let left = 1;
    let right = 2;
    {
      const $left = left;
      const $right = right;
      left = $right;
      right = $left;
    }
    calls = Int.add(calls, 1);
    if (left > right) {
      const left$2 = Int.multiply(left, 10);
      $log(left$2);
    }
    $log(new $Array($IntArray, [left, right, calls]));
    $log(greeting);
  }

  return {
    initialize() {
      greeting = "hello";
      calls = 0;
    },
    parameters: [],
    result: $Void,
    main,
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
  positions: …,
};
