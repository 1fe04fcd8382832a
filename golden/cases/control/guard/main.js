function link($runtime, $link) {
  const {
    Array: $Array, arrayOf: $arrayOf, enter: $enter, leave: $leave, numbers: $numbers,
    optionalOf: $optionalOf,
  } = $runtime;
  const $Int = $link.type("Int");
  const Int = $numbers($Int);
  const $OptionalInt = $optionalOf($Int);
  const $OptionalIntArray = $arrayOf($OptionalInt);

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
  runtime: 1,
  kind: "script",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
