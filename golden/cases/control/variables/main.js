function link($runtime) {
  const { $Array, $Int, $Void, $arrayOf, $spend, Int, log } = $runtime;
  let greeting;
  let calls;

  function main() {
    $spend(29);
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
      log(left$2);
    }
    const numbers = new $Array($arrayOf($Int), [left, right, calls]);
    numbers.swap(0, numbers, 2, $Int);
    log(numbers);
    log(greeting);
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
  runtime: 2,
  kind: "script",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
