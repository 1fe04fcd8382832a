function link($runtime, $link) {
  const {Composite: $Composite, entitlementSet: $entitlementSet, referenceTo: $referenceTo, Reference: $Reference, convert: $convert, cast: $cast, leave: $leave, enter: $enter} = $runtime;
  const {log: $log} = $runtime.globals;
  const $Open = $link.declare("entitlement", "Open");
  const $Lock = $link.declare("entitlement", "Lock");
  const $Door = $link.declare("struct", "Door");
  const $DoorReference = $referenceTo($Door, $entitlementSet("all", [$Lock, $Open]));
  const $DoorReference$2 = $referenceTo($Door, $entitlementSet("all", [$Open]));
  const $DoorReference$3 = $referenceTo($Door, $entitlementSet("all", [$Lock]));
  const $Void = $link.type("Void");
  class Door extends $Composite {
    touch() {
      return "touched";
    }
    rekey() {
      return "rekeyed";
    }
    $copy() {
      return new Door().$copied(this);
    }
  }
  $link.define($Door, {
    class: Door
  });
  function main() {
    $enter(22);
    const master = new $Reference(new Door().init(), $DoorReference);
    $log(master.target.rekey());
    const guest = $convert(master, $DoorReference, $DoorReference$2);
    $log(guest.target.touch());
    $log($cast(guest, $DoorReference$3) === null);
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
