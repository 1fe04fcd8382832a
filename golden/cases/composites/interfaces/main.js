function link($runtime, $link) {
  const { $Composite, $String, $Void, $enter, $failCondition, $journal, $leave, $spend, $template, log } = $runtime;
  const $Named = $link.declare("struct interface", "Named");
  const $Greeter = $link.declare("struct interface", "Greeter");
  const $Host = $link.declare("struct", "Host");

  $link.define($Named, {
    fields: [["name", $String]],
    defaults: {
      introduce() {
        return $template("I am ", this.name);
      },
    },
  });

  $link.define($Greeter, {
    conformances: [$Named],
    results: { greet: $String },
    conditions: {
      greet: $body => function (other) {
        $spend(2);
        if (other === "") $failCondition("pre", "nobody to greet");
        const result = $body.call(this, other);
        return result;
      },
    },
  });

  class Host extends $Composite {
    constructor(name) {
      super();
      this.$epoch = $journal.epoch;
      this.name = name;
    }

    init() {
      this.name = "the host";
      return this;
    }

    greet(other) {
      return $template("Welcome, ", other);
    }

    $copy() {
      return new Host(this.name).$copied(this);
    }
  }
  $link.define($Host, { conformances: [$Greeter], fields: [["name", $String]], class: Host });

  function main() {
    $enter(22);
    const greeter = new Host().init();
    log(greeter.introduce());
    log(greeter.greet("Ada"));
    log(greeter.greet(""));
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
