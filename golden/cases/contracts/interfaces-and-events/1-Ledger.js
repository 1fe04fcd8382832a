function link($runtime, $link) {
  const { $Int, $emit, $spend } = $runtime;
  const $Ledger = $link.declare("contract interface", "Ledger");
  const $Recorded = $link.declare("event", "Ledger.Recorded");

  $link.define($Recorded, { fields: [["amount", $Int]] });

  $link.define($Ledger, {
    conditions: {
      record: $body => function (amount) {
        $spend(1);
        const result = $body.call(this, amount);
        $emit($Recorded, [amount]);
        return result;
      },
    },
  });
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "contract",
  name: "Ledger",
  path: "1-Ledger.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
