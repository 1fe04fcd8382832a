function link($runtime, $link) {
  const {
    Function: $Function, Reference: $Reference, Types: $Types, arrayOf: $arrayOf,
    entitlementSet: $entitlementSet, functionOf: $functionOf, optionalOf: $optionalOf,
    referenceTo: $referenceTo, spend: $spend, template: $template,
  } = $runtime;
  const { getAuthAccount: $getAuthAccount, log: $log } = $runtime.globals;
  const $Account = $link.type("Account");
  const $Storage = $link.type("Storage");
  const $AccountAuthReference = $referenceTo($Account, $entitlementSet("all", [$Storage]));
  const $Storage$2 = $link.type("Account.Storage");
  const $BorrowValue = $link.type("BorrowValue");
  const $CopyValue = $link.type("CopyValue");
  const $LoadValue = $link.type("LoadValue");
  const $SaveValue = $link.type("SaveValue");
  const $StorageAuthReference = $referenceTo($Storage$2, $entitlementSet("all", [$BorrowValue, $CopyValue, $LoadValue, $SaveValue, $Storage]));
  const $StoragePath = $link.type("StoragePath");
  const $Type = $link.type("Type");
  const $Bool = $link.type("Bool");
  const $StoragePathToTypeToBoolFunction = $functionOf([$StoragePath, $Type], $Bool, false);
  const $Int = $link.type("Int");
  const $IntArray = $arrayOf($Int);
  const $OptionalIntArray = $optionalOf($IntArray);

  function main() {
    $spend(59);
    const account = $getAuthAccount("0x0000000000000001", $AccountAuthReference);
    account.target.storage.forEachStored(new $Function($StoragePathToTypeToBoolFunction, ["path", "type"], (path, type) => {
      $log($template(path, ": ", $Types.identifier(type)));
      return true;
    }));
    return account.target.storage.load("/storage/numbers", $IntArray);
  }

  return { parameters: [], result: $OptionalIntArray, main };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "script",
  path: "2-load.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
