import $cryptography from "cadence-js/cryptography";
function link($runtime) {
  const { $Array, $HashAlgorithm, $HashAlgorithms, $Strings, $UInt8, $Void, $arrayOf, $enumValue, $spend,
    RLP, log } = $runtime;
  const HashAlgorithm$SHA3_256 = $enumValue($HashAlgorithm, 3);

  function main() {
    $spend(30);
    log($Strings.encodeHex($HashAlgorithms.hash(HashAlgorithm$SHA3_256, $Strings.utf8("flow"))));
    log(RLP.decodeString(new $Array($arrayOf($UInt8), [130, 1, 2])));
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
  cryptography: $cryptography,
  anchor,
  source: …,
  positions: …,
};
