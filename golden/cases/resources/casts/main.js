function link($runtime, $link) {
  const { $Resource, $Void, $castExactly, $destroy, $enter, $forceCast, $journal, $leave, $move, $nextUuid,
    log } = $runtime;
  const $Pet = $link.declare("resource interface", "Pet");
  const $Cat = $link.declare("resource", "Cat");
  const $Dog = $link.declare("resource", "Dog");

  $link.define($Pet, {});

  class Cat extends $Resource {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
    }

    static create() {
      return new Cat().init();
    }
  }
  $link.define($Cat, { conformances: [$Pet], class: Cat });

  class Dog extends $Resource {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
    }

    static create() {
      return new Dog().init();
    }
  }
  $link.define($Dog, { conformances: [$Pet], class: Dog });

  function main() {
    $enter(20);
    const pet = $move(Cat.create());
    const dog = $move($castExactly(pet, $Dog));
    if (dog !== null) {
      $destroy(dog);
    } else {
      const cat = $move($forceCast(pet, $Cat));
      log("a cat");
      $destroy(cat);
    }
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
