function link($runtime, $link) {
  const { $String } = $runtime;
  const $Greeter = $link.declare("contract interface", "Greeter");

  $link.define($Greeter, { fields: [["greeting", $String]] });
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "contract",
  name: "Greeter",
  path: "1-Greeter.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
