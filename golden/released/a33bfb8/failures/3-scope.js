function link($runtime, $link) {
  const { enter: $enter, leave: $leave } = $runtime;
  const $S = $link.type("Faulty.S");
  const Faulty$S$ = $link.classOf($S);
  const $Void = $link.type("Void");

  function main() {
    $enter(17);
    new Faulty$S$().init().count();
    return $leave();
  }

  return { parameters: [], result: $Void, main };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "script",
  path: "3-scope.cdc",
  imports: [{ name: "Faulty", address: "0x0000000000000001" }],
  link,
  anchor,
  source: "import Faulty from 0x01\n\naccess(all) fun main() {\n    Faulty.S().count()\n}\n",
  positions: {
    names: ["main"],
    mappings: ";;;;;;EAEgBA;;IACZA,sBAAWA;IADCA",
    anchor: 15,
    length: 348,
  },
};
