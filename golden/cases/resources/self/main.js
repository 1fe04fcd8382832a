function link($runtime, $link) {
  const { $Function, $Reference, $Remove, $Resource, $ResourceArray, $String, $Void, $arrayOf, $destroy,
    $enter, $entitlementSet, $functionOf, $journal, $leave, $move, $moveCount, $nextUuid,
    $referToReceiver, $referenceTo, $requireUnmoved, log } = $runtime;
  const $Candle = $link.declare("resource", "Candle");
  const $CandleArray = $arrayOf($Candle);
  const $VoidFunction = $functionOf([], $Void, false);
  const $CandleArrayAuthReference = $referenceTo($CandleArray, $entitlementSet("all", [$Remove]));

  class Candle extends $Resource {
    constructor(colour) {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
      this.colour = colour;
    }

    static create() {
      return new Candle().init();
    }

    init() {
      this.colour = "red";
      return this;
    }

    burn(callback) {
      $enter(2);
      const $start = $moveCount();
      callback.call();
      return $leave($requireUnmoved(this, $start).colour);
    }
  }
  $link.define($Candle, { fields: [["colour", $String]], class: Candle });

  function main() {
    $enter(114);
    const candles = $move(new $ResourceArray($CandleArray, [$move(Candle.create())]));
    log(candles.get(0).burn(new $Function($VoidFunction, [], () => {})));
    const all = new $Reference(candles, $CandleArrayAuthReference);
    const $candle = $referToReceiver(candles.get(0));
    const $callback = new $Function($VoidFunction, [], () => {
      $destroy(all.target.removeLast($Candle));
    });
    log($candle.requireStored().target.burn($callback));
    $destroy(candles);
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
