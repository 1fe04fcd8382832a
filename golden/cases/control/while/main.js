function link($runtime) {
  const { $Int, $spend, Int } = $runtime;

  function main() {
    let number = 0;
    let sum = 0;
    while (true) {
      $spend(4);
      number = number + 1;
      if (number % 2 === 0) {
        continue;
      }
      if (number > 7) {
        break;
      }
      sum = Int.add(sum, number);
    }
    return sum;
  }

  return { parameters: [], result: $Int, main };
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
