function link($runtime, $link) {
  const { $Composite, $Int, $Resource, $Void, $attach, $attaching, $attachmentBase, $attachmentOf, $destroy,
    $detach, $enter, $journal, $leave, $move, $nextUuid, $optionalOf, $referenceTo, $tag, $valid, Int,
    log } = $runtime;
  const $Sword = $link.declare("resource", "Sword");
  const $Rune = $link.declare("attachment", "Rune");
  const $RuneReference = $referenceTo($Rune);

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
    const $sword = $attachmentBase($move(Sword.create()));
    const sword = $move($attach($sword, $attaching(new Rune(), $sword).init(2)));
    const $rune = $attachmentOf(sword, $RuneReference);
    log($tag($rune === null ? null : $rune.target.total(), $optionalOf($Int)));
    $detach(sword, $Rune);
    log($valid($attachmentOf(sword, $RuneReference)) === null);
    $destroy(sword);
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
