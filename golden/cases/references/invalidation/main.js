function link($runtime, $link) {
  const { $Array, $Int, $Reference, $Resource, $Void, $arrayOf, $destroy, $enter, $journal, $leave, $move,
    $nextUuid, $referenceTo, log } = $runtime;
  const $Box = $link.declare("resource", "Box");
  const $BoxReference = $referenceTo($Box);

  class Box extends $Resource {
    constructor(size) {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
      this.size = size;
    }

    static create() {
      return new Box().init();
    }

    init() {
      this.size = 3;
      return this;
    }
  }
  $link.define($Box, { fields: [["size", $Int]], class: Box });

  function main() {
    $enter(49);
    const box = $move(Box.create());
    const references = new $Array($arrayOf($BoxReference), [new $Reference(box, $BoxReference)]);
    log(references.get(0, $BoxReference).target.size);
    const moved = $move(box);
    log(references.get(0, $BoxReference).target.size);
    $destroy(moved);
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
