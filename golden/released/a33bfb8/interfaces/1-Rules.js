function link($runtime, $link) {
  const {
    equal: $equal, failCondition: $failCondition, getType: $getType, now: $now, spend: $spend,
    stillOwned: $stillOwned,
  } = $runtime;
  const $Rules = $link.declare("contract interface", "Rules");
  const $Measured = $link.declare("struct interface", "Rules.Measured");
  const $Sink = $link.declare("resource interface", "Rules.Sink");
  const $ResourceDestroyed = $link.declare("event", "Rules.Sink.ResourceDestroyed");
  const $AnyStruct = $link.type("AnyStruct");
  const $Int = $link.type("Int");
  const $UInt8 = $link.type("UInt8");
  const $UInt64 = $link.type("UInt64");

  $link.define($Measured, {
    results: { size: $AnyStruct },
    defaults: {
      unit() {
        return "cm";
      },
    },
    conditions: {
      init: $body => function (size) {
        $spend(3);
        if (!(size > 0 && $getType(this.$withoutFields()) !== $Int)) $failCondition("pre");
        const result = $body.call(this, size);
        return result;
      },
      size: ($body, $ownResult) => function () {
        $spend(2);
        const result = $body.call(this);
        if ($getType($ownResult ? $ownResult() : result) !== $UInt8) $failCondition("post");
        return result;
      },
    },
  });

  $link.define($ResourceDestroyed, { fields: [["id", $UInt64]] });

  $link.define($Sink, {
    conditions: {
      take: $body => function (value) {
        $spend(1);
        const $start = $now();
        const result = $body.call(this, value);
        if (!$equal($stillOwned(value, $start), null)) $failCondition("post");
        return result;
      },
    },
    destructionEvent: {
      type: $ResourceDestroyed,
      values() {
        return [this.uuid];
      },
    },
  });

  $link.define($Rules, {});
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "contract",
  name: "Rules",
  path: "1-Rules.cdc",
  imports: [],
  link,
  anchor,
  source: "access(all) contract interface Rules {\n    access(all) struct interface Measured {\n        init(size: UInt8) {\n            pre { size > 0 && self.getType() != Type<Int>() }\n        }\n\n        access(all) fun size(): AnyStruct {\n            post { result.getType() == Type<UInt8>() }\n        }\n\n        access(all) fun unit(): String { return \"cm\" }\n    }\n\n    access(all) resource interface Sink {\n        access(all) event ResourceDestroyed(id: UInt64 = self.uuid)\n        access(all) fun take(_ value: @AnyResource?) {\n            post { value == nil }\n        }\n    }\n}\n",
  positions: {
    names: ["Rules.Measured.unit", "Rules.Measured.init", "Rules.Measured.size", "Rules.Sink.take", "Rules.Sink.ResourceDestroyed"],
    mappings: ";;;;;;;;;;;;;;;;;;QAUyCA,OAAOA;;;;YARxCC;;QACUA,MAAAA,IAAAA,GAAOA,CAAPA,IAAiBA,SAALA,qBAAKA,CAALA,KAAkBA,IAA9BA;;QADVA;;YAIgBC;;;QACLA,IAAOA,SAAPA,4BAAAA,MAAOA,CAAPA,KAAoBA,MAApBA;QADKA,OACLA;;;;;;;;;YAQKC;;QAAAA;;QACLA,KAAAA,OAAAA,0BAAAA,EAASA,IAATA,CAAAA;QADKA;;;;;;gBADiCC,IAAAA,K",
    anchor: 60,
    length: 1775,
  },
};
