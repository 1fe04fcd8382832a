function link($runtime, $link) {
  const { Array: $Array, arrayOf: $arrayOf, getType: $getType, spend: $spend } = $runtime;
  const { log: $log } = $runtime.globals;
  const $UInt8 = $link.type("UInt8");
  const $UInt8Array = $arrayOf($UInt8);
  const $AnyStruct = $link.type("AnyStruct");
  const $Void = $link.type("Void");

  function main() {
    $spend(21);
    const bytes = new $Array($UInt8Array, [1]);
    const anything = bytes;
    $log($getType(anything.get(0, $AnyStruct)));
    anything.append("two", $AnyStruct);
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
