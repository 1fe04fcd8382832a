function link($runtime, $link) {
  const {
    enter: $enter, failCondition: $failCondition, leave: $leave, numbers: $numbers, spend: $spend,
    template: $template,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Int = $link.type("Int");
  const Int = $numbers($Int);
  const $Void = $link.type("Void");
  let balance;

  function withdraw(amount) {
    $spend(5);
    let result;
    const $before = balance;
    if (!(amount <= balance)) $failCondition("pre", $template("cannot withdraw ", Int.toString(amount), " of ", Int.toString(balance)));
    body: {
      balance = Int.subtract(balance, amount);
      result = amount;
    }
    if (balance !== Int.subtract($before, result)) $failCondition("post");
    return result;
  }

  function main() {
    $enter(2);
    $log(withdraw(7));
    $log(withdraw(7));
    return $leave();
  }

  return {
    initialize() {
      balance = 10;
    },
    parameters: [],
    result: $Void,
    main,
  };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "script",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
