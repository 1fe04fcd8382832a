function link($runtime) {
  const { $Void, $enter, $failCondition, $leave, $spend, $template, Int, log } = $runtime;
  let balance;

  function withdraw(amount) {
    $spend(5);
    let result;
    const $balanceBefore = balance;
    if (!(amount <= balance)) $failCondition("pre", $template("cannot withdraw ", Int.toString(amount), " of ", Int.toString(balance)));
    body: {
      balance = Int.subtract(balance, amount);
      result = amount;
    }
    if (balance !== Int.subtract($balanceBefore, result)) $failCondition("post");
    return result;
  }

  function main() {
    $enter(2);
    log(withdraw(7));
    log(withdraw(7));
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
  runtime: 2,
  kind: "script",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
