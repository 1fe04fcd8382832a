function link($runtime, $link) {
  const { $Composite, $Contract, $Int, $journal } = $runtime;
  const $Clock = $link.declare("contract", "Clock");
  const $Time = $link.declare("struct", "Clock.Time");

  class Time extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

    $copy() {
      return new Time().$copied(this);
    }
  }
  $link.define($Time, { class: Time });

  class Clock extends $Contract {
    init() {
      this.hour = 9;
      return this;
    }
  }
  $link.define($Clock, {
    fields: [["hour", $Int]],
    class: Clock,
    members: [{ name: "hour", type: $Int }],
  });
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "contract",
  name: "Clock",
  path: "1-Clock.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
