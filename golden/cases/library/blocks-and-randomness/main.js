function link($runtime, $link) {
  const { box: $box, equal: $equal, numbers: $numbers, spend: $spend } = $runtime;
  const {
    getBlock: $getBlock, getCurrentBlock: $getCurrentBlock, log: $log,
    revertibleRandom: $revertibleRandom,
  } = $runtime.globals;
  const $UInt64 = $link.type("UInt64");
  const UInt64 = $numbers($UInt64);
  const $UInt8 = $link.type("UInt8");
  const $Void = $link.type("Void");

  function main() {
    $spend(7);
    let $1;
    const block = $getCurrentBlock();
    $log($equal(($1 = $getBlock(block.height)) === null ? null : $1.id, block.id));
    $log($getBlock(UInt64.add(block.height, 1)) === null);
    $log($box($revertibleRandom(undefined, $UInt64), $UInt64));
    $log($revertibleRandom(6, $UInt8) < 6);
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
