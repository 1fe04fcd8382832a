function link($runtime, $link) {
  const { $Array, $Composite, $Function, $Int, $arrayOf, $enter, $functionOf, $getType, $journal, $leave,
    Int, log } = $runtime;
  const $Object = $link.declare("struct", "Object");
  const $IntToIntFunction = $functionOf([$Int], $Int, false);
  const $IntArray = $arrayOf($Int);

  class Object extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

    $copy() {
      return new Object().$copied(this);
    }
  }
  $link.define($Object, { class: Object });

  function eval$2(arguments$2) {
    return Int.add(arguments$2, 1);
  }

  function main() {
    $enter(82);
    const class$2 = 1;
    const this$2 = 2;
    const undefined$2 = 3;
    const await$2 = 4;
    const null$2 = 5;
    const link = new Object().init();
    log($getType(link) === $Object);
    const function$2 = new $Function($IntToIntFunction, ["new"], new$2 => {
      return new$2;
    });
    return $leave(new $Array($IntArray, [class$2, this$2, undefined$2, await$2, function$2.as($IntToIntFunction)(null$2), eval$2(5)]));
  }

  return { parameters: [], result: $IntArray, main };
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
