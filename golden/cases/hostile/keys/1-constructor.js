function link($runtime, $link) {
  const { $Contract, $Dictionary, $Int, $String, $UInt8, $dictionaryOf, $emit, $spend } = $runtime;
  const $constructor = $link.declare("contract", "constructor");
  const $toString = $link.declare("event", "constructor.toString");
  const $valueOf = $link.declare("enum", "constructor.valueOf");
  const $StringToIntDictionary = $dictionaryOf($String, $Int);

  $link.define($toString, { fields: [["__proto__", $Int], ["constructor", $Int]] });

  $link.define($valueOf, { fields: [["rawValue", $UInt8]], rawType: $UInt8, cases: ["__proto__"] });

  class constructor extends $Contract {
    init() {
      $spend(66);
      this.__proto__$ = new $Dictionary($StringToIntDictionary, [["__proto__", 1]]);
      $emit($toString, [1, 2]);
      return this;
    }
  }
  $link.define($constructor, {
    fields: [["__proto__", $StringToIntDictionary]],
    class: constructor,
    members: [{ name: "__proto__", type: $StringToIntDictionary }],
  });
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "contract",
  name: "constructor",
  path: "1-constructor.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
