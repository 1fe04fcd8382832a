function link($runtime, $link) {
  const {
    Composite: $Composite, Types: $Types, arrayOf: $arrayOf, dictionaryOf: $dictionaryOf,
    enter: $enter, entitlementSet: $entitlementSet, functionOf: $functionOf,
    intersectionOf: $intersectionOf, isInstance: $isInstance, journal: $journal, leave: $leave,
    optionalOf: $optionalOf, referenceTo: $referenceTo,
  } = $runtime;
  const { OptionalType: $OptionalType, log: $log } = $runtime.globals;
  const $Shape = $link.declare("struct interface", "Shape");
  const $Square = $link.declare("struct", "Square");
  const $String = $link.type("String");
  const $Int = $link.type("Int");
  const $OptionalInt = $optionalOf($Int);
  const $OptionalIntArray = $arrayOf($OptionalInt);
  const $StringToOptionalIntArrayDictionary = $dictionaryOf($String, $OptionalIntArray);
  const $AnyShape = $intersectionOf([$Shape]);
  const $IntArray = $arrayOf($Int);
  const $Mutate = $link.type("Mutate");
  const $IntArrayAuthReference = $referenceTo($IntArray, $entitlementSet("all", [$Mutate]));
  const $IntToIntArrayAuthReferenceFunction = $functionOf([$Int], $IntArrayAuthReference, true);
  const $Void = $link.type("Void");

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
    $log($Types.identifier($StringToOptionalIntArrayDictionary));
    $log($Types.isSubtype($Square, $AnyShape));
    $log($OptionalType($Int) === $OptionalInt);
    $log($isInstance(new Square().init(), $AnyShape));
    $log($Types.identifier($IntToIntArrayAuthReferenceFunction));
    return $leave();
  }

  return { parameters: [], result: $Void, main };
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
