function link($runtime) {
  const { $Int, $LazyVariable, Int } = $runtime;
  let first;
  let rate;

  function scaled(n) {
    return Int.multiply(n, rate.value);
  }

  function main() {
    return first.value;
  }

  return {
    initialize() {
      first = new $LazyVariable(() => {
        first.value = scaled(2);
      });
      rate = new $LazyVariable(() => {
        rate.value = 10;
      });
      first.value;
      rate.value;
    },
    parameters: [],
    result: $Int,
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
