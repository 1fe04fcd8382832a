function link($runtime, $link) {
  const { $Composite, $Dictionary, $Int, $String, $Void, $dictionaryOf, $enter, $journal, $leave,
    $optionalOf, $tag, $template, log } = $runtime;
  const $User = $link.declare("struct", "User");
  const $IntToUserDictionary = $dictionaryOf($Int, $User);
  const $OptionalString = $optionalOf($String);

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
    const users = new $Dictionary($IntToUserDictionary, [[1, new User().init("Ada")]]);
    const $user = users.get(1);
    log($tag($user === null ? null : $user.name, $OptionalString));
    const $user$2 = users.get(1);
    log($tag($user$2 === null ? null : $user$2.greet(), $OptionalString));
    const $user$3 = users.get(2);
    log($tag($user$3 === null ? null : $user$3.greet(), $OptionalString));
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
