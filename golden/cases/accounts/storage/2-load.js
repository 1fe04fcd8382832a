function link($runtime) {
  const { $Account, $Bool, $Function, $Int, $Storage, $StoragePath, $Type, $Types, $arrayOf, $entitlementSet,
    $functionOf, $optionalOf, $referenceTo, $spend, $template, getAuthAccount, log } = $runtime;
  const $AccountAuthReference = $referenceTo($Account, $entitlementSet("all", [$Storage]));
  const $StoragePathToTypeToBoolFunction = $functionOf([$StoragePath, $Type], $Bool, false);
  const $IntArray = $arrayOf($Int);

  function main() {
    $spend(59);
    const account = getAuthAccount("0x0000000000000001", $AccountAuthReference);
    account.target.storage.forEachStored(new $Function($StoragePathToTypeToBoolFunction, ["path", "type"], (path, type) => {
      log($template(path, ": ", $Types.identifier(type)));
      return true;
    }));
    return account.target.storage.load("/storage/numbers", $IntArray);
  }

  return { parameters: [], result: $optionalOf($IntArray), main };
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "script",
  path: "2-load.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
