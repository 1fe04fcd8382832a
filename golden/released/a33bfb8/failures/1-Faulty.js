function link($runtime, $link) {
  const {
    Composite: $Composite, Contract: $Contract, Resource: $Resource, destroy: $destroy, enter: $enter,
    failCondition: $failCondition, failInvalidated: $failInvalidated, failOutOfReach: $failOutOfReach,
    journal: $journal, leave: $leave, move: $move, nextUuid: $nextUuid, spend: $spend,
  } = $runtime;
  const { assert: $assert, panic: $panic } = $runtime.globals;
  const $Faulty = $link.declare("contract", "Faulty");
  const $R = $link.declare("resource", "Faulty.R");
  const $Scoped = $link.declare("struct interface", "Faulty.Scoped");
  const $S = $link.declare("struct", "Faulty.S");
  const $Int = $link.type("Int");
  const $Void = $link.type("Void");

  class R extends $Resource {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
    }

    static create() {
      return new R().init();
    }
  }
  $link.define($R, { class: R });

  $link.define($Scoped, {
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

  class S extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

    $copy() {
      return new S().$copied(this);
    }
  }
  $link.define($S, { conformances: [$Scoped], class: S });

  class Faulty extends $Contract {
    swapWithItself() {
      $enter(18);
      let r = $move(R.create());
      if (r !== null) $failInvalidated();
      $destroy(r);
      return $leave();
    }

    positive(n) {
      if (!(n > 0)) $failCondition("pre", "not positive");
      $assert(n > 1, "not above 1");
      $panic("above 1");
    }
  }
  $link.define($Faulty, {
    class: Faulty,
    members: [
      { name: "swapWithItself", type: $Void, parameters: [] },
      { name: "positive", type: $Void, parameters: [["n", $Int]] },
    ],
  });
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "contract",
  name: "Faulty",
  path: "1-Faulty.cdc",
  imports: [],
  link,
  anchor,
  source: "access(all) contract Faulty {\n    access(all) resource R {}\n\n    access(all) struct interface Scoped {\n        access(all) fun count(): Int {\n            post { inner > 0 }\n            let inner = 1\n            return inner\n        }\n    }\n    access(all) struct S: Scoped {}\n\n    access(all) fun swapWithItself() {\n        var r <- create R()\n        r <-> r\n        destroy r\n    }\n\n    access(all) fun positive(_ n: Int) {\n        pre { n > 0: \"not positive\" }\n        assert(n > 1, message: \"not above 1\")\n        panic(\"above 1\")\n    }\n}\n",
  positions: {
    names: ["Faulty.Scoped.count", "Faulty.swapWithItself", "Faulty.positive"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;QAMYA,cAAYA;QACZA,OAAOA;;;;aAHKA;;;QAERA;QADGA,MAAAA,KAAAA,GAAQA,CAARA;QADKA;;;;;;;;;;;;;;;;;;IAQJC;;MACZA,cAAgBA,UAAhBA;MACAA,IAAAA,CAAAA;MACAA,SAAQA,CAARA;MAHYA;;;IAMAC;MACNA,MAAAA,CAAAA,GAAIA,CAAJA,yBAAOA,cAAPA;MACNA,QAAOA,CAAAA,GAAIA,CAAXA,EAAuBA,aAAvBA;MACAA,OAAMA,SAANA",
    anchor: 84,
    length: 2192,
  },
};
