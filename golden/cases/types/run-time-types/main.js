function link($runtime, $link) {
  const {Composite: $Composite, optionalOf: $optionalOf, arrayOf: $arrayOf, dictionaryOf: $dictionaryOf, Types: $Types, intersectionOf: $intersectionOf, isInstance: $isInstance, entitlementSet: $entitlementSet, referenceTo: $referenceTo, functionOf: $functionOf, leave: $leave, enter: $enter} = $runtime;
  const {log: $log, OptionalType: $OptionalType} = $runtime.globals;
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
  const $IntArrayReference = $referenceTo($IntArray, $entitlementSet("all", [$Mutate]));
  const $Signature = $functionOf([$Int], $IntArrayReference, true);
  const $Void = $link.type("Void");
  $link.define($Shape, {});
  class Square extends $Composite {
    $copy() {
      return new Square().$copied(this);
    }
  }
  $link.define($Square, {
    conformances: [$Shape],
    class: Square
  });
  function main() {
    $enter(21);
    $log($Types.identifier($StringToOptionalIntArrayDictionary));
    $log($Types.isSubtype($Square, $AnyShape));
    $log($OptionalType($Int) === $OptionalInt);
    $log($isInstance(new Square().init(), $AnyShape));
    $log($Types.identifier($Signature));
    return $leave();
  }
  return {
    parameters: [],
    result: $Void,
    main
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
  positions: …
};
