function link($runtime, $link) {
  const { $Array, $Composite, $Int, $String, $Void, $arrayOf, $bind, $change, $enter, $functionOf, $journal,
    $leave, $referToReceiver, $spend, Int, log } = $runtime;
  const $Point = $link.declare("struct", "Point");
  const $StringArray = $arrayOf($String);
  const $IntToVoidFunction = $functionOf([$Int], $Void, false);

  class Point extends $Composite {
    constructor(x, tags) {
      super();
      this.$epoch = $journal.epoch;
      this.x = x;
      this.tags = tags;
    }

    init(x) {
      $spend(18);
      this.x = x;
      this.tags = new $Array($StringArray, []);
      return this;
    }

    shift(distance) {
      $change(this).x = Int.add(this.x, distance);
      this.tags.append("shifted", $String);
    }

    $copy() {
      return new Point(this.x, this.tags.$copy()).$copied(this);
    }
  }
  $link.define($Point, { fields: [["x", $Int], ["tags", $StringArray]], class: Point });

  function main() {
    $enter(98);
    const first = new Point().init(1);
    const second = first.$copy();
    const shift = $bind($referToReceiver(second), $IntToVoidFunction, ["by distance"], ($self, $distance) => $self.shift($distance));
    shift.as($IntToVoidFunction)(2);
    log(new $Array($arrayOf($Int), [first.x, second.x]));
    log(new $Array($arrayOf($StringArray), [first.tags.$copy(), second.tags.$copy()]));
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
