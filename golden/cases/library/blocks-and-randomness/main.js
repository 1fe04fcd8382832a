function link($runtime) {
  const { $UInt64, $UInt8, $Void, $box, $equal, $spend, UInt64, getBlock, getCurrentBlock, log,
    revertibleRandom } = $runtime;

  function main() {
    $spend(7);
    const block = getCurrentBlock();
    const $block = getBlock(block.height);
    log($equal($block === null ? null : $block.$id, block.$id));
    log(getBlock(UInt64.add(block.height, 1)) === null);
    log($box(revertibleRandom(undefined, $UInt64), $UInt64));
    log(revertibleRandom(6, $UInt8) < 6);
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
