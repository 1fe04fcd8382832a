function link($runtime) {
  const { $AnyStruct, $Array, $UInt8, $Void, $arrayOf, $getType, $spend, log } = $runtime;

  function main() {
    $spend(21);
    const bytes = new $Array($arrayOf($UInt8), [1]);
    const anything = bytes;
    log($getType(anything.get(0, $AnyStruct)));
    anything.append("two", $AnyStruct);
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
