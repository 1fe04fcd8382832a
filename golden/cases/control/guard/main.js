function link($runtime) {
  const { $Array, $Int, $arrayOf, $enter, $leave, $optionalOf, Int } = $runtime;
  const $OptionalIntArray = $arrayOf($optionalOf($Int));

  function half(text) {
    const number = Int.fromString(text);
    if (number === null) {
      return null;
    }
    if (Int.remainder(number, 2) !== 0) {
      return null;
    }
    return Int.divide(number, 2);
  }

  function main() {
    $enter(24);
    return $leave(new $Array($OptionalIntArray, [half("ten"), half("9"), half("8")]));
  }

  return { parameters: [], result: $OptionalIntArray, main };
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
