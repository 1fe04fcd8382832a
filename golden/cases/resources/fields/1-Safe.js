function link($runtime, $link) {
  const { $Array, $Contract, $Reference, $Resource, $String, $Type, $Void, $arrayOf, $change, $destroy,
    $destroyPart, $enter, $failCondition, $journal, $leave, $move, $moveCount, $moveInto, $nextUuid,
    $readIfSet, $referenceTo, $replace, $requireOwned, $spend, $storableType, $takeField,
    $trackReference, $valid, log } = $runtime;
  const $Safe = $link.declare("contract", "Safe");
  const $Gem = $link.declare("resource", "Safe.Gem");
  const $Receipt = $link.declare("resource", "Safe.Receipt");
  const $Sink = $link.declare("resource interface", "Safe.Sink");
  const $GemReference = $referenceTo($Gem);
  const $StringArray = $arrayOf($String);

  class Gem extends $Resource {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
    }

    static create() {
      return new Gem().init();
    }
  }
  $link.define($Gem, { class: Gem });

  class Receipt extends $Resource {
    constructor(gem, notes) {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
      this.gem = gem;
      this.notes = notes;
    }

    static create(gem) {
      return new Receipt().init(gem);
    }

    init(gem) {
      $spend(18);
      this.gem = $trackReference($valid(gem));
      this.notes = new $Array($StringArray, []);
      return this;
    }

    $destroyFields() {
      $destroyPart(this.gem);
      $destroyPart(this.notes);
    }
  }
  $link.define($Receipt, { fields: [["gem", $GemReference], ["notes", $StringArray]], class: Receipt });

  $link.define($Sink, {
    conditions: {
      take: $body => function (gem) {
        $spend(1);
        const $start = $moveCount();
        const result = $body.call(this, gem);
        if ($requireOwned(gem, $start) !== null) $failCondition("post");
        return result;
      },
    },
  });

  class Safe extends $Contract {
    init() {
      $enter(48);
      this.kind = $storableType($Gem);
      this.gem = $moveInto(this, Gem.create(), $readIfSet(this, "gem"));
      $destroy(Receipt.create(new $Reference(this.gem, $GemReference)));
      this.replace();
      return $leave(this);
    }

    replace() {
      $enter(19);
      const old = $move($takeField(this, "gem"));
      $change(this).gem = $moveInto(this, $move(Gem.create()), this.gem);
      let spare = null;
      spare = $replace(old, spare);
      log(spare !== null);
      $destroy(spare);
      return $leave();
    }
  }
  $link.define($Safe, {
    fields: [["gem", $Gem], ["kind", $Type]],
    class: Safe,
    members: [{ name: "kind", type: $Type }, { name: "replace", type: $Void, parameters: [] }],
  });
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "contract",
  name: "Safe",
  path: "1-Safe.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
