function link($runtime, $link) {
  const {
    Dictionary: $Dictionary, box: $box, dictionaryOf: $dictionaryOf, force: $force, numbers: $numbers,
    optionalOf: $optionalOf, spend: $spend, tag: $tag, template: $template,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $String = $link.type("String");
  const $Int = $link.type("Int");
  const $StringToIntDictionary = $dictionaryOf($String, $Int);
  const $OptionalInt = $optionalOf($Int);
  const Int = $numbers($Int);
  const $UInt8 = $link.type("UInt8");
  const $HashableStruct = $link.type("HashableStruct");
  const $HashableStructToStringDictionary = $dictionaryOf($HashableStruct, $String);
  const $OptionalString = $optionalOf($String);
  const $Void = $link.type("Void");

  function main() {
    $spend(136);
    const stock = new $Dictionary($StringToIntDictionary, [["figs", 3]]);
    stock.set("limes", 5, $StringToIntDictionary);
    stock.set("figs", null, $StringToIntDictionary);
    $log($tag(stock.insert("limes", 6, $StringToIntDictionary), $OptionalInt));
    $log(stock.containsKey("figs", $StringToIntDictionary));
    for (const name of stock.keys.elements($String)) {
      $spend(3);
      $log($template(name, ": ", Int.toString($force(stock.get(name)))));
    }
    const mixed = new $Dictionary($HashableStructToStringDictionary, [
      [1, "Int"],
      [$box(1, $UInt8), "UInt8"],
    ]);
    $log($tag(mixed.get($box(1, $UInt8), $HashableStructToStringDictionary), $OptionalString));
  }

  return { parameters: [], result: $Void, main };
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
