function link($runtime, $link) {
  const { $Composite, $Int, $Mutate, $String, $Types, $Void, $arrayOf, $dictionaryOf, $enter,
    $entitlementSet, $functionOf, $intersectionOf, $isInstance, $journal, $leave, $optionalOf,
    $referenceTo, OptionalType, log } = $runtime;
  const $Shape = $link.declare("struct interface", "Shape");
  const $Square = $link.declare("struct", "Square");
  const $OptionalInt = $optionalOf($Int);
  const $StringToOptionalIntArrayDictionary = $dictionaryOf($String, $arrayOf($OptionalInt));
  const $AnyShape = $intersectionOf([$Shape]);
  const $IntToIntArrayAuthReferenceFunction = $functionOf([$Int], $referenceTo($arrayOf($Int), $entitlementSet("all", [$Mutate])), true);

  $link.define($Shape, {});

  class Square extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

    $copy() {
      return new Square().$copied(this);
    }
  }
  $link.define($Square, { conformances: [$Shape], class: Square });

  function main() {
    $enter(21);
    log($Types.identifier($StringToOptionalIntArrayDictionary));
    log($Types.isSubtype($Square, $AnyShape));
    log(OptionalType($Int) === $OptionalInt);
    log($isInstance(new Square().init(), $AnyShape));
    log($Types.identifier($IntToIntArrayAuthReferenceFunction));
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
