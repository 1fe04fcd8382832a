function link($runtime, $link) {
  const { $Composite, $Dictionary, $String, $Void, $dictionaryOf, $enter, $forceTagged, $journal, $leave,
    $optional, $optionalOf, $valid, log } = $runtime;
  const $Bell = $link.declare("struct", "Bell");
  const $StringToBellDictionary = $dictionaryOf($String, $Bell);
  const $OptionalString = $optionalOf($String);

  class Bell extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

    ring() {
      log("ding");
    }

    note() {
      return "A";
    }

    $copy() {
      return new Bell().$copied(this);
    }
  }
  $link.define($Bell, { class: Bell });

  function main() {
    $enter(86);
    const bells = new $Dictionary($StringToBellDictionary, [["door", new Bell().init()]]);
    const $bell = bells.get("door");
    if ($bell !== null) {
      $bell.ring();
    }
    const $bell$2 = bells.get("gate");
    if ($bell$2 !== null) {
      $bell$2.ring();
    }
    const $bell$3 = bells.get("door");
    log($bell$3 === null ? null : $optional($bell$3.note(), $OptionalString));
    const $bell$4 = bells.get("door");
    const anything = $bell$4 === null ? null : $optional($bell$4.note(), $OptionalString);
    log($forceTagged($valid(anything)));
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
