function link($runtime, $link) {
  const { $Array, $Int, $Resource, $ResourceArray, $ResourceDictionary, $Void, $arrayOf, $destroy,
    $dictionaryOf, $enter, $journal, $leave, $move, $moveInto, $nextUuid, log } = $runtime;
  const $Card = $link.declare("resource", "Card");
  const $Album = $link.declare("resource", "Album");
  const $IntToCardDictionary = $dictionaryOf($Int, $Card);
  const $CardArray = $arrayOf($Card);

  class Card extends $Resource {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
    }

    static create() {
      return new Card().init();
    }
  }
  $link.define($Card, { class: Card });

  class Album extends $Resource {
    constructor(pages, loose) {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
      this.pages = pages;
      this.loose = loose;
    }

    static create() {
      return new Album().init();
    }

    init() {
      $enter(119);
      this.pages = $moveInto(this, new $ResourceDictionary($IntToCardDictionary, []), this.pages);
      this.loose = $moveInto(this, new $ResourceArray($CardArray, [$move(Card.create()), $move(Card.create())]), this.loose);
      return $leave(this);
    }

    file(page) {
      this.pages.set(page, this.loose.removeFirst($Card), $IntToCardDictionary);
    }

    $destroyFields() {
      $destroy(this.pages);
      $destroy(this.loose);
    }
  }
  $link.define($Album, {
    fields: [["pages", $IntToCardDictionary], ["loose", $CardArray]],
    class: Album,
  });

  function main() {
    $enter(45);
    const album = $move(Album.create());
    album.file(1);
    log(new $Array($arrayOf($Int), [album.pages.length, album.loose.length]));
    album.file(1);
    $destroy(album);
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
