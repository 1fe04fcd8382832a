function link($runtime, $link) {
  const { $Composite, $Reference, $Void, $cast, $convert, $enter, $entitlementSet, $journal, $leave,
    $referenceTo, $valid, log } = $runtime;
  const $Open = $link.declare("entitlement", "Open");
  const $Lock = $link.declare("entitlement", "Lock");
  const $Door = $link.declare("struct", "Door");
  const $DoorAuthReference = $referenceTo($Door, $entitlementSet("all", [$Lock, $Open]));
  const $DoorAuthReference$2 = $referenceTo($Door, $entitlementSet("all", [$Open]));
  const $DoorAuthReference$3 = $referenceTo($Door, $entitlementSet("all", [$Lock]));

  class Door extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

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
  $link.define($Door, { class: Door });

  function main() {
    $enter(28);
    const master = new $Reference(new Door().init(), $DoorAuthReference);
    log(master.target.rekey());
    const guest = $convert($valid(master), $DoorAuthReference, $DoorAuthReference$2);
    log(guest.target.touch());
    log($cast(guest, $DoorAuthReference$3) === null);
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
