function link($runtime) {
  const { $AnyStruct, $Array, $Function, $Int, $Void, $arrayOf, $enter, $functionOf, $getType, $leave,
    $spend, Int, log } = $runtime;
  const $IntFunction = $functionOf([], $Int, false);
  const $IntArray = $arrayOf($Int);
  const $AnyStructFunction = $functionOf([], $AnyStruct, false);

  function makeCounter() {
    $spend(33);
    let count = 0;
    return new $Function($IntFunction, [], () => {
      count = Int.add(count, 1);
      return count;
    });
  }

  function main() {
    $enter(19);
    const twice = action => {
      $enter(22);
      return $leave(new $Array($IntArray, [action.call(), action.call()]));
    };
    log(twice(makeCounter()));
    const widened = makeCounter();
    log($getType(widened.as($AnyStructFunction)()));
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
