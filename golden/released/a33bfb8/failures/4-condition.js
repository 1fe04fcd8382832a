function link($runtime, $link) {
  const {
    Reference: $Reference, enter: $enter, leave: $leave, referenceTo: $referenceTo,
  } = $runtime;
  const Faulty$ = $link.import("Faulty");
  const $Faulty = $link.type("Faulty");
  const $FaultyReference = $referenceTo($Faulty);
  const $Void = $link.type("Void");

  function main() {
    $enter(1);
    Faulty$.contract.positive(0);
    return $leave();
  }

  return { parameters: [], result: $Void, main };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "script",
  path: "4-condition.cdc",
  imports: [{ name: "Faulty", address: "0x0000000000000001" }],
  link,
  anchor,
  source: "import Faulty from 0x01\n\naccess(all) fun main() {\n    Faulty.positive(0)\n}\n",
  positions: {
    names: ["main"],
    mappings: ";;;;;;;;;EAEgBA;;IACLA,0BAASA,CAATA;IADKA",
    anchor: 18,
    length: 458,
  },
};
