function link($runtime, $link) {
  const { $Int } = $runtime;
  const Counter$ = $link.import("Counter");

  function main() {
    return Counter$.contract.count;
  }

  return { parameters: [], result: $Int, main };
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "script",
  path: "3-read.cdc",
  imports: [{ name: "Counter", address: "0x0000000000000001" }],
  link,
  anchor,
  source: …,
  positions: …,
};
