import "cadence-js/standard";
function link($runtime, $link) {
  const {
    Array: $Array, Reference: $Reference, arrayOf: $arrayOf, box: $box, destroy: $destroy,
    enter: $enter, enumValue: $enumValue, intersectionOf: $intersectionOf, isInstance: $isInstance,
    leave: $leave, move: $move, referenceTo: $referenceTo,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const FlowToken$ = $link.import("FlowToken");
  const $FlowToken = $link.type("FlowToken");
  const $FlowTokenReference = $referenceTo($FlowToken);
  const $Vault = $link.type("FlowToken.Vault");
  const $UFix64 = $link.type("UFix64");
  const $Vault$2 = $link.type("FungibleToken.Vault");
  const $AnyVault = $intersectionOf([$Vault$2]);
  const $HashableStruct = $link.type("HashableStruct");
  const $HashableStructArray = $arrayOf($HashableStruct);
  const Crypto$ = $link.import("Crypto");
  const $Crypto = $link.type("Crypto");
  const $CryptoReference = $referenceTo($Crypto);
  const $UInt8 = $link.type("UInt8");
  const $UInt8Array = $arrayOf($UInt8);
  const $HashAlgorithm = $link.type("HashAlgorithm");
  const HashAlgorithm$SHA3_256 = $enumValue($HashAlgorithm, 3);
  const EVM$ = $link.import("EVM");
  const $EVM = $link.type("EVM");
  const $EVMReference = $referenceTo($EVM);
  const $AnyStruct = $link.type("AnyStruct");
  const $AnyStructArray = $arrayOf($AnyStruct);
  const $Int = $link.type("Int");
  const $IntArray = $arrayOf($Int);
  const $Void = $link.type("Void");

  function main() {
    $enter(83);
    const vault = $move(FlowToken$.contract.createEmptyVault($Vault));
    $log(new $Array($HashableStructArray, [$box(vault.balance, $UFix64), $isInstance(vault, $AnyVault)]));
    $destroy(vault);
    $log(new $Array($IntArray, [Crypto$.contract.hash(new $Array($UInt8Array, [1]), HashAlgorithm$SHA3_256).length, EVM$.contract.encodeABI(new $Array($AnyStructArray, [$box(1, $UInt8)])).length]));
    return $leave();
  }

  return { parameters: [], result: $Void, main };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "script",
  path: "main.cdc",
  imports: [
    { name: "Crypto" },
    { name: "EVM" },
    { name: "FlowToken" },
    { name: "FungibleToken" },
  ],
  link,
  anchor,
  source: "// standard: true\nimport \"Crypto\"\nimport \"EVM\"\nimport \"FlowToken\"\nimport \"FungibleToken\"\n\naccess(all) fun main() {\n    let vault <- FlowToken.createEmptyVault(vaultType: Type<@FlowToken.Vault>())\n    log([vault.balance, vault.isInstance(Type<@{FungibleToken.Vault}>())])\n    destroy vault\n    log([Crypto.hash([1], algorithm: HashAlgorithm.SHA3_256).length, EVM.encodeABI([UInt8(1)]).length])\n}\n",
  positions: {
    names: ["main"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;EAMgBA;;IACZA,oBAAuBA,qCAA4BA,MAA5BA,CAAvBA;IACAA,KAAIA,uCAACA,KAAAA,QAADA,YAAsBA,YAANA,KAAMA,EAAWA,SAAXA,CAAtBA,EAAJA;IACAA,SAAQA,KAARA;IACAA,KAAIA,uBAAQA,sBAAKA,yBAACA,CAADA,EAALA,EAAqBA,sBAArBA,CAAPA,OAADA,EAAiEA,wBAAUA,kCAACA,CAADA,WAAVA,CAAJA,OAA7DA,EAAJA;IAJYA",
    anchor: 44,
    length: 1960,
  },
};
