function link($runtime, $link) {
  const $Greeter = $link.declare("contract interface", "Greeter");
  const $String = $link.type("String");

  $link.define($Greeter, { fields: [["greeting", $String]] });
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "contract",
  name: "Greeter",
  path: "1-Greeter.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
