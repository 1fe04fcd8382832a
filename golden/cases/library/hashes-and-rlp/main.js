import $cryptography from "cadence-js/cryptography";
function link($runtime, $link) {
  const {
    Array: $Array, HashAlgorithms: $HashAlgorithms, Strings: $Strings, arrayOf: $arrayOf,
    enumValue: $enumValue, spend: $spend,
  } = $runtime;
  const { RLP: $RLP, log: $log } = $runtime.globals;
  const $HashAlgorithm = $link.type("HashAlgorithm");
  const HashAlgorithm$SHA3_256 = $enumValue($HashAlgorithm, 3);
  const $UInt8 = $link.type("UInt8");
  const $UInt8Array = $arrayOf($UInt8);
  const $Void = $link.type("Void");

  function main() {
    $spend(30);
    $log($Strings.encodeHex($HashAlgorithms.hash(HashAlgorithm$SHA3_256, $Strings.utf8("flow"))));
    $log($RLP.decodeString(new $Array($UInt8Array, [130, 1, 2])));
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
  cryptography: $cryptography,
  source: …,
  positions: …,
};
