function link($runtime, $link) {
  const { $Int, $String, $UInt8, $box, $dictionaryOf, $enumValue, $optionalOf, $spend, $tag, log } = $runtime;
  const constructor$ = $link.import("constructor");
  const valueOf$__proto__ = $enumValue($link.type("constructor.valueOf"), 0);

  function main() {
    $spend(19);
    log($tag(constructor$.contract.__proto__$.get("toString"), $optionalOf($Int)));
    log($box(valueOf$__proto__.rawValue, $UInt8));
    return constructor$.contract.__proto__$.$copy();
  }

  return { parameters: [], result: $dictionaryOf($String, $Int), main };
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "script",
  path: "2-read.cdc",
  imports: [{ name: "constructor", address: "0x0000000000000001" }],
  link,
  anchor,
  source: …,
  positions: …,
};
