function link($runtime, $link) {
  const { $Composite, $Int, $enter, $failCondition, $failOutOfReach, $journal, $leave, $spend } = $runtime;
  const $Counted = $link.declare("struct interface", "Counted");
  const $Pile = $link.declare("struct", "Pile");

  $link.define($Counted, {
    results: { count: $Int },
    defaults: {
      count() {
        const inner = 1;
        return inner;
      },
    },
    conditions: {
      count: $body => function () {
        $spend(1);
        const result = $body.call(this);
        const inner = $failOutOfReach("inner");
        if (!(inner > 0)) $failCondition("post");
        return result;
      },
    },
  });

  class Pile extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

    $copy() {
      return new Pile().$copied(this);
    }
  }
  $link.define($Pile, { conformances: [$Counted], class: Pile });

  function main() {
    $enter(17);
    return $leave(new Pile().init().count());
  }

  return { parameters: [], result: $Int, main };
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
