function link($runtime) {
  const { $Address, $Addresses, $Array, $Path, $arrayOf, $spend, Address, StoragePath, log } = $runtime;

  function main() {
    $spend(25);
    const owner = "0xf8d6e0586b0a20c7";
    const path = "/storage/vault";
    log($Addresses.toBytes(owner));
    log(new $Array($arrayOf($Path), [path, "/public/balance"]));
    log(StoragePath("vault") === path);
    return Address(7);
  }

  return { parameters: [], result: $Address, main };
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
