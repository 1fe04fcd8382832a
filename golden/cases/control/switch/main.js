function link($runtime, $link) {
  const {Array: $Array, arrayOf: $arrayOf, equal: $equal, leave: $leave, enter: $enter} = $runtime;
  const {log: $log} = $runtime.globals;
  const $String = $link.type("String");
  const $StringArray = $arrayOf($String);
  const $Int = $link.type("Int");
  const $IntArray = $arrayOf($Int);
  const $Void = $link.type("Void");
  function word(count) {
    switch (count) {
      case 0:
        {
          return "none";
          break;
        }
      case 1:
        {
          break;
          break;
        }
      default:
        {
          return "many";
          break;
        }
    }
    return "one";
  }
  function main() {
    $enter(86);
    $log(new $Array($StringArray, [word(0), word(1), word(2)]));
    const $subject = new $Array($IntArray, [1, 2]);
    switch (true) {
      case $equal($subject, new $Array($IntArray, [1])):
        {
          $log("short");
          break;
        }
      case $equal($subject, new $Array($IntArray, [1, 2])):
        {
          $log("equal by content");
          break;
        }
    }
    return $leave();
  }
  return {
    parameters: [],
    result: $Void,
    main
  };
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
  positions: …
};
