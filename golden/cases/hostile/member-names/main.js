function link($runtime, $link) {
  const { $Array, $Composite, $Int, $String, $Void, $arrayOf, $enter, $failCondition, $journal, $leave,
    $spend, log } = $runtime;
  const $Thenable = $link.declare("struct interface", "Thenable");
  const $Odd = $link.declare("struct", "Odd");

  $link.define($Thenable, {
    results: { __proto__$: $String },
    defaults: {
      __proto__$() {
        $enter(1);
        return $leave("default");
      },
    },
    conditions: {
      __proto__$: $body => function () {
        $spend(2);
        if (this.then() === "") $failCondition("pre");
        const result = $body.call(this);
        return result;
      },
    },
  });

  class Odd extends $Composite {
    constructor(constructor, prototype) {
      super();
      this.$epoch = $journal.epoch;
      this.constructor$ = constructor;
      this.prototype = prototype;
    }

    init() {
      this.constructor$ = 1;
      this.prototype = 2;
      return this;
    }

    then() {
      return "then";
    }

    toString() {
      return "toString";
    }

    $copy() {
      return new Odd(this.constructor$, this.prototype).$copied(this);
    }
  }
  $link.define($Odd, {
    conformances: [$Thenable],
    fields: [["constructor", $Int], ["prototype", $Int]],
    class: Odd,
  });

  function main() {
    $enter(66);
    const odd = new Odd().init();
    log(new $Array($arrayOf($Int), [odd.constructor$, odd.prototype]));
    log(new $Array($arrayOf($String), [odd.then(), odd.toString(), odd.__proto__$()]));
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
