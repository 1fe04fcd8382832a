function link($runtime, $link) {
  const { Addresses: $Addresses, Array: $Array, arrayOf: $arrayOf, spend: $spend } = $runtime;
  const { Address: $Address, StoragePath: $StoragePath, log: $log } = $runtime.globals;
  const $Path = $link.type("Path");
  const $PathArray = $arrayOf($Path);
  const $Address$2 = $link.type("Address");

  function main() {
    $spend(25);
    const owner = "0xf8d6e0586b0a20c7";
    const path = "/storage/vault";
    $log($Addresses.toBytes(owner));
    $log(new $Array($PathArray, [path, "/public/balance"]));
    $log($StoragePath("vault") === path);
    return $Address(7);
  }

  return { parameters: [], result: $Address$2, main };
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
