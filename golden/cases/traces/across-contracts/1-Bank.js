function link($runtime, $link) {
  const { $Contract, $failCondition, $spend } = $runtime;
  const $Bank = $link.declare("contract", "Bank");
  const $Provider = $link.declare("resource interface", "Bank.Provider");

  $link.define($Provider, {
    conditions: {
      withdraw: $body => function (amount) {
        $spend(2);
        if (!(amount < 100_00000000)) $failCondition("pre", "above the daily limit");
        const result = $body.call(this, amount);
        return result;
      },
    },
  });

  class Bank extends $Contract {}
  $link.define($Bank, { class: Bank });
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "contract",
  name: "Bank",
  path: "1-Bank.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
