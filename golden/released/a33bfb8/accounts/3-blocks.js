function link($runtime, $link) {
  const {
    Array: $Array, arrayOf: $arrayOf, box: $box, entitlementSet: $entitlementSet, force: $force,
    referenceTo: $referenceTo, spend: $spend,
  } = $runtime;
  const {
    getAuthAccount: $getAuthAccount, getBlock: $getBlock, getCurrentBlock: $getCurrentBlock,
    getTransactionIndex: $getTransactionIndex, log: $log,
  } = $runtime.globals;
  const $UInt64 = $link.type("UInt64");
  const $UInt32 = $link.type("UInt32");
  const $HashableStruct = $link.type("HashableStruct");
  const $HashableStructArray = $arrayOf($HashableStruct);
  const $Account = $link.type("Account");
  const $Storage = $link.type("Storage");
  const $AccountAuthReference = $referenceTo($Account, $entitlementSet("all", [$Storage]));
  const $Address = $link.type("Address");
  const $Void = $link.type("Void");

  function main() {
    $spend(33);
    const block = $force($getBlock($getCurrentBlock().height));
    $log(new $Array($HashableStructArray, [block.id.length, $box(block.height, $UInt64), block.view >= 0, block.timestamp >= 0, $box($getTransactionIndex(), $UInt32)]));
    $log($box($getAuthAccount("0x0000000000000001", $AccountAuthReference).target.address, $Address));
  }

  return { parameters: [], result: $Void, main };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "script",
  path: "3-blocks.cdc",
  imports: [],
  link,
  anchor,
  source: "access(all) fun main() {\n    let block = getBlock(at: getCurrentBlock().height)!\n    log([block.id.length, block.height, block.view >= 0, block.timestamp >= 0.0, getTransactionIndex()])\n    log(getAuthAccount<auth(Storage) &Account>(0x01).address)\n}\n",
  positions: {
    names: ["main"],
    mappings: ";;;;;;;;;;;;;;;;;;;EAAgBA;;IACZA,cAAYA,OAAAA,UAAaA,kBAAAA,OAAbA,CAAAA;IACZA,KAAIA,kCAACA,KAAAA,GAAAA,OAADA,OAAkBA,KAAAA,OAAlBA,YAAgCA,KAAAA,KAAAA,IAAcA,CAA9CA,EAAiDA,KAAAA,UAAAA,IAAmBA,CAApEA,OAAyEA,sBAAzEA,YAAJA;IACAA,UAAIA,gBAAuCA,oBAAvCA,wBAAAA,eAAJA",
    anchor: 29,
    length: 1265,
  },
};
