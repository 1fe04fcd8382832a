function link($runtime, $link) {
  const { $Any, $AnyStruct, $Composite, $Int, $UInt8, $Void, $asReceiver, $bindImplementation, $cast,
    $convert, $enter, $functionOf, $getType, $journal, $leave, $optionalOf, $optionalOrNil,
    $referToReceiver, $tag, log } = $runtime;
  const $Measured = $link.declare("struct interface", "Measured");
  const $Rod = $link.declare("struct", "Rod");
  const $OptionalInt = $optionalOf($Int);
  const $AnyStructFunction = $functionOf([], $AnyStruct, false);
  const $UInt8Function = $functionOf([], $UInt8, false);

  $link.define($Measured, { results: { size: $AnyStruct } });

  class Rod extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

    size() {
      return 3;
    }

    $copy() {
      return new Rod().$copied(this);
    }
  }
  $link.define($Rod, { conformances: [$Measured], class: Rod, results: { size: $UInt8 } });

  function main() {
    $enter(89);
    const none = null;
    const kept = none === null ? 1 : none;
    log($getType($tag(kept, $OptionalInt)));
    log((none === null ? $convert($optionalOrNil(1), $Any, $OptionalInt) : none) ?? 2);
    const rod = new Rod().init();
    log($cast($bindImplementation($referToReceiver(rod), $AnyStructFunction, [], $self => $self.size$Measured(), "size"), $UInt8Function) !== null);
    log($getType(none === null ? $asReceiver(1, $OptionalInt) : $tag(none, $OptionalInt)));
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
