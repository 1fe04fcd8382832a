function link($runtime, $link) {
  const {
    Composite: $Composite, Reference: $Reference, Resource: $Resource, attach: $attach,
    attaching: $attaching, attachmentBase: $attachmentBase, attachmentOf: $attachmentOf,
    destroy: $destroy, detach: $detach, enter: $enter, journal: $journal, leave: $leave, move: $move,
    nextUuid: $nextUuid, numbers: $numbers, optionalOf: $optionalOf, referenceTo: $referenceTo,
    tag: $tag, valid: $valid,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Sword = $link.declare("resource", "Sword");
  const $Rune = $link.declare("attachment", "Rune");
  const $Int = $link.type("Int");
  const $RuneReference = $referenceTo($Rune);
  const $SwordReference = $referenceTo($Sword);
  const Int = $numbers($Int);
  const $OptionalInt = $optionalOf($Int);
  const $Void = $link.type("Void");

  class Sword extends $Resource {
    constructor(damage) {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
      this.damage = damage;
    }

    static create() {
      return new Sword().init();
    }

    init() {
      this.damage = 5;
      return this;
    }
  }
  $link.define($Sword, { fields: [["damage", $Int]], class: Sword });

  class Rune extends $Composite {
    constructor(bonus) {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.bonus = bonus;
    }

    init(bonus) {
      this.bonus = bonus;
      return this;
    }

    total() {
      return Int.add(this.$parent.damage, this.bonus);
    }
  }
  $link.define($Rune, { base: $Sword, fields: [["bonus", $Int]], class: Rune });

  function main() {
    $enter(41);
    let $1;
    let $2;
    const sword = $move($attach($1 = $attachmentBase($move(Sword.create())), $attaching(new Rune(), $1).init(2)));
    $log($tag(($2 = $attachmentOf(sword, $RuneReference)) === null ? null : $2.target.total(), $OptionalInt));
    $detach(sword, $Rune);
    $log($valid($attachmentOf(sword, $RuneReference)) === null);
    $destroy(sword);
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
