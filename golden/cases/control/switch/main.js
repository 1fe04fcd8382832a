function link($runtime) {
  const { $Array, $Int, $String, $Void, $arrayOf, $enter, $equal, $leave, log } = $runtime;
  const $IntArray = $arrayOf($Int);

  function word(count) {
    switch (count) {
      case 0: {
        return "none";
      }
      case 1: {
        break;
      }
      default: {
        return "many";
      }
    }
    return "one";
  }

  function main() {
    $enter(86);
    log(new $Array($arrayOf($String), [word(0), word(1), word(2)]));
    const $array = new $Array($IntArray, [1, 2]);
    switch (true) {
      case $equal($array, new $Array($IntArray, [1])): {
        log("short");
        break;
      }
      case $equal($array, new $Array($IntArray, [1, 2])): {
        log("equal by content");
        break;
      }
    }
    return $leave();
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
