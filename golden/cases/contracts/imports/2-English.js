function link($runtime, $link) {
  const { $Contract, $String } = $runtime;
  const $English = $link.declare("contract", "English");

  class English extends $Contract {
    init() {
      this.greeting = "Hello";
      return this;
    }
  }
  $link.define($English, {
    conformances: [$link.type("Greeter")],
    fields: [["greeting", $String]],
    class: English,
    members: [{ name: "greeting", type: $String }],
  });
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "contract",
  name: "English",
  path: "2-English.cdc",
  imports: [{ name: "Greeter" }],
  link,
  anchor,
  source: …,
  positions: …,
};
