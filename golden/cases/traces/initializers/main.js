function link($runtime, $link) {
  const { $Composite, $Contract, $Int, $enter, $journal, $leave, UInt8, assert } = $runtime;
  const $Config = $link.declare("contract", "Config");
  const $Limit = $link.declare("struct", "Config.Limit");

  class Limit extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

    init(value) {
      assert(UInt8.from(value, $Int) > 0);
      return this;
    }

    $copy() {
      return new Limit().$copied(this);
    }
  }
  $link.define($Limit, { class: Limit });

  class Config extends $Contract {
    init() {
      $enter(34);
      new Limit().init(1);
      new Limit().init(256);
      return $leave(this);
    }
  }
  $link.define($Config, { class: Config });
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "contract",
  name: "Config",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
