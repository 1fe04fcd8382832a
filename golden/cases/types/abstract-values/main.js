function link($runtime, $link) {
  const { $Abstract, $AnyStruct, $AnyStructAttachment, $Array, $Composite, $Function, $Int, $Int8, $Paths,
    $Type, $Void, $arrayOf, $attach, $attaching, $attachmentBase, $box, $cast, $copy, $enter,
    $forEachAttachment, $forceCast, $functionOf, $isInstance, $journal, $leave, $markAliased, $rangeOf,
    $refer, $referenceTo, $storableTypes, $unbox, $valid, log } = $runtime;
  const $Note = $link.declare("struct", "Note");
  const $Seal = $link.declare("attachment", "Seal");
  const $SealReference = $referenceTo($Seal);
  const $AnyStructAttachmentReferenceToVoidFunction = $functionOf([$referenceTo($AnyStructAttachment)], $Void, false);
  const $IntRange = $rangeOf($Int);

  class Note extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

    $copy() {
      return new Note().$copied(this);
    }
  }
  $link.define($Note, { class: Note });

  class Seal extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

    $copy() {
      return new Seal().$copied(this);
    }
  }
  $link.define($Seal, { base: $Note, class: Seal });

  function main() {
    $enter(118);
    const number = $box(1, $Int8);
    log($Abstract.negate(number));
    log(new $Array($arrayOf($Int), [10, 20]).get($unbox(number)));
    const $note = $attachmentBase(new Note().init());
    const note = $attach($note, $attaching(new Seal(), $note).init());
    const duplicate = $copy($valid(note));
    $forEachAttachment($markAliased($forceCast(duplicate, $Note)), new $Function($AnyStructAttachmentReferenceToVoidFunction, ["seal"], seal => {
      log($cast(seal, $SealReference) !== null);
    }));
    log($isInstance($refer($valid(note), $referenceTo($AnyStruct)).target, $Note, $AnyStruct));
    log($storableTypes(new $Array($arrayOf($Type), [$IntRange])));
    log($Paths.toString("/storage/notes"));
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
