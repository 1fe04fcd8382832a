function link($runtime, $link) {
  const {
    Contract: $Contract, change: $change, failCondition: $failCondition, numbers: $numbers,
  } = $runtime;
  const $Gauge = $link.declare("contract", "Gauge");
  const $UInt8 = $link.type("UInt8");
  const UInt8 = $numbers($UInt8);
  const $Void = $link.type("Void");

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
  runtime: 1,
  kind: "contract",
  name: "Gauge",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
