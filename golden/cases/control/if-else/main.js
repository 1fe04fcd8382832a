function link($runtime) {
  const { $Array, $String, $arrayOf, $enter, $leave, $spend } = $runtime;
  const $StringArray = $arrayOf($String);

  function sign(number) {
    $spend(5);
    if (number < 0) {
      return "negative";
    } else if (number === 0) {
      return "zero";
    } else {
      return number > 100 || !(number < 50) ? "large" : "small";
    }
  }

  function main() {
    $enter(27);
    return $leave(new $Array($StringArray, [sign(-1), sign(0), sign(1), sign(70)]));
  }

  return { parameters: [], result: $StringArray, main };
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
