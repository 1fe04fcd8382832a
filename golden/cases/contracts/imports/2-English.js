function link($runtime, $link) {
  const { Contract: $Contract } = $runtime;
  const $English = $link.declare("contract", "English");
  const $Greeter = $link.type("Greeter");
  const $String = $link.type("String");

  class English extends $Contract {
    init() {
      this.greeting = "Hello";
      return this;
    }
  }
  $link.define($English, {
    conformances: [$Greeter],
    fields: [["greeting", $String]],
    class: English,
    members: [{ name: "greeting", type: $String }],
  });
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "contract",
  name: "English",
  path: "2-English.cdc",
  imports: [{ name: "Greeter" }],
  link,
  anchor,
  source: …,
  positions: …,
};
