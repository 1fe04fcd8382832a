function link($runtime, $link) {
  const {
    Array: $Array, arrayOf: $arrayOf, enter: $enter, equal: $equal, leave: $leave,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $String = $link.type("String");
  const $StringArray = $arrayOf($String);
  const $Int = $link.type("Int");
  const $IntArray = $arrayOf($Int);
  const $Void = $link.type("Void");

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
    $log(new $Array($StringArray, [word(0), word(1), word(2)]));
    const $subject = new $Array($IntArray, [1, 2]);
    switch (true) {
      case $equal($subject, new $Array($IntArray, [1])): {
        $log("short");
        break;
      }
      case $equal($subject, new $Array($IntArray, [1, 2])): {
        $log("equal by content");
        break;
      }
    }
    return $leave();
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
