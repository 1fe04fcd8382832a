function link($runtime, $link) {
  const {
    Composite: $Composite, Dictionary: $Dictionary, dictionaryOf: $dictionaryOf, enter: $enter,
    journal: $journal, leave: $leave, optionalOf: $optionalOf, tag: $tag, template: $template,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $User = $link.declare("struct", "User");
  const $String = $link.type("String");
  const $Int = $link.type("Int");
  const $IntToUserDictionary = $dictionaryOf($Int, $User);
  const $OptionalString = $optionalOf($String);
  const $Void = $link.type("Void");

  class User extends $Composite {
    constructor(name) {
      super();
      this.$epoch = $journal.epoch;
      this.name = name;
    }

    init(name) {
      this.name = name;
      return this;
    }

    greet() {
      return $template("Hi, ", this.name);
    }

    $copy() {
      return new User(this.name).$copied(this);
    }
  }
  $link.define($User, { fields: [["name", $String]], class: User });

  function main() {
    $enter(87);
    let $1;
    let $2;
    let $3;
    const users = new $Dictionary($IntToUserDictionary, [[1, new User().init("Ada")]]);
    $log($tag(($1 = users.get(1)) === null ? null : $1.name, $OptionalString));
    $log($tag(($2 = users.get(1)) === null ? null : $2.greet(), $OptionalString));
    $log($tag(($3 = users.get(2)) === null ? null : $3.greet(), $OptionalString));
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
