function link($runtime, $link) {
  const { $Array, $Composite, $Int, $Reference, $arrayOf, $change, $enter, $journal, $leave, $markAliased,
    $overwrite, $referenceTo, $requireApart, $spend, $takeOut, log } = $runtime;
  const $Pair = $link.declare("struct", "Pair");
  const $IntArray = $arrayOf($Int);
  const $IntArrayReference = $referenceTo($IntArray);

  class Pair extends $Composite {
    constructor(left, right) {
      super();
      this.$epoch = $journal.epoch;
      this.left = left;
      this.right = right;
    }

    init() {
      $spend(38);
      this.left = new $Array($IntArray, [1]);
      this.right = new $Array($IntArray, [2]);
      return this;
    }

    overwrite() {
      $spend(29);
      const old = new $Reference(this.left, $IntArrayReference);
      $change(this).left = $overwrite(this, "left", new $Array($IntArray, [3]));
      log(old.target.length);
    }

    exchange(other) {
      $markAliased(this);
      {
        const $other = other.target;
        $requireApart(this, $other);
        const $left = $takeOut(this, this.left);
        const $left$2 = $takeOut($other, $other.left);
        $change(this).left = $overwrite(this, "left", $left$2);
        $change($other).left = $overwrite($other, "left", $left);
      }
    }

    $copy() {
      return new Pair(this.left.$copy(), this.right.$copy()).$copied(this);
    }
  }
  $link.define($Pair, { fields: [["left", $IntArray], ["right", $IntArray]], class: Pair });

  function main() {
    $enter(51);
    const pair = new Pair().init();
    pair.overwrite();
    pair.exchange(new $Reference(new Pair().init(), $referenceTo($Pair)));
    return $leave(pair.$copy());
  }

  return { parameters: [], result: $Pair, main };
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
