function link($runtime, $link) {
  const { $Array, $Bool, $Composite, $Void, $arrayOf, $bind, $enter, $failCondition, $functionOf, $getType,
    $isInstance, $journal, $leave, $referToReceiver, $spend, log } = $runtime;
  const $link$2 = $link.declare("struct", "link");
  const $runtime$2 = $link.declare("struct", "runtime");
  const $body$2 = $link.declare("struct", "body");
  const $value1 = $link.declare("struct", "value1");
  const $Checked = $link.declare("struct interface", "Checked");
  const $Gate = $link.declare("struct", "Gate");
  const $value1ToVoidFunction = $functionOf([$value1], $Void, false);

  class link extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

    $copy() {
      return new link().$copied(this);
    }
  }
  $link.define($link$2, { class: link });

  class runtime extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

    $copy() {
      return new runtime().$copied(this);
    }
  }
  $link.define($runtime$2, { class: runtime });

  class body extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

    $copy() {
      return new body().$copied(this);
    }
  }
  $link.define($body$2, { class: body });

  class value1 extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

    $copy() {
      return new value1().$copied(this);
    }
  }
  $link.define($value1, { class: value1 });

  $link.define($Checked, {
    conditions: {
      accept: $body => function (value) {
        $spend(1);
        if (!$isInstance(value, $body$2)) $failCondition("pre");
        const result = $body.call(this, value);
        return result;
      },
    },
  });

  class Gate extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

    accept(value) {
      log($isInstance(value, $link$2));
    }

    $copy() {
      return new Gate().$copied(this);
    }
  }
  $link.define($Gate, { conformances: [$Checked], class: Gate });

  function main() {
    $enter(171);
    new Gate().init().accept(new body().init());
    const append = $bind($referToReceiver(new $Array($arrayOf($value1), [new value1().init()])), $value1ToVoidFunction, ["_ element"], ($self, $element) => $self.append($element, $value1));
    append.as($value1ToVoidFunction)(new value1().init());
    log(new $Array($arrayOf($Bool), [$getType(new link().init()) === $link$2, $getType(new runtime().init()) === $runtime$2]));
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
