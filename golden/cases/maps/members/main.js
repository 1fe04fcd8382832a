function link($runtime, $link) {
  const { $Contract, $UInt8, $Void, $change, $failCondition, UInt8 } = $runtime;
  const $Gauge = $link.declare("contract", "Gauge");

  class Gauge extends $Contract {
    fill(amount) {
      if (!(amount > 0)) $failCondition("pre", "empty");
      $change(this).level = UInt8.add(this.level, amount);
    }

    init() {
      this.level = 0;
      return this;
    }
  }
  $link.define($Gauge, {
    fields: [["level", $UInt8]],
    class: Gauge,
    members: [
      { name: "level", type: $UInt8 },
      { name: "fill", type: $Void, parameters: [["amount", $UInt8]] },
    ],
  });
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "contract",
  name: "Gauge",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
