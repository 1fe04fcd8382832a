function link($runtime, $link) {
  const { $Contract, $String } = $runtime;
  const $HelloWorld = $link.declare("contract", "HelloWorld");

  /** The first contract of every tutorial. */
  class HelloWorld extends $Contract {
    init() {
      this.greeting = "Hello, World!";
      return this;
    }

    hello() {
      return this.greeting;
    }
  }
  $link.define($HelloWorld, {
    fields: [["greeting", $String]],
    class: HelloWorld,
    members: [
      { name: "greeting", type: $String },
      { name: "hello", type: $String, parameters: [], isView: true },
    ],
  });
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "contract",
  name: "HelloWorld",
  path: "1-HelloWorld.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
