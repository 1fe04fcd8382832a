function link($runtime) {
  const { $Dictionary, $HashableStruct, $Int, $String, $UInt8, $Void, $box, $dictionaryOf, $force,
    $optionalOf, $spend, $tag, $template, Int, log } = $runtime;
  const $StringToIntDictionary = $dictionaryOf($String, $Int);
  const $HashableStructToStringDictionary = $dictionaryOf($HashableStruct, $String);

  function main() {
    $spend(136);
    const stock = new $Dictionary($StringToIntDictionary, [["figs", 3]]);
    stock.set("limes", 5, $StringToIntDictionary);
    stock.set("figs", null, $StringToIntDictionary);
    log($tag(stock.insert("limes", 6, $StringToIntDictionary), $optionalOf($Int)));
    log(stock.containsKey("figs", $StringToIntDictionary));
    for (const name of stock.keys.elements($String)) {
      $spend(3);
      log($template(name, ": ", Int.toString($force(stock.get(name)))));
    }
    const mixed = new $Dictionary($HashableStructToStringDictionary, [[1, "Int"], [$box(1, $UInt8), "UInt8"]]);
    log($tag(mixed.get($box(1, $UInt8), $HashableStructToStringDictionary), $optionalOf($String)));
  }

  return { parameters: [], result: $Void, main };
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
