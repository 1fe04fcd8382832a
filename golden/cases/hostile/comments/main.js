function link($runtime) {
  const { $Int } = $runtime;

  /**
   * *\/ log("escaped"); /*
   * <\/script> <\!--
   * #\ sourceMappingURL=elsewhere.map
   * @\__PURE__ @\license \@ts-nocheck
   */
  function main() {
    return 1;
  }

  return { parameters: [], result: $Int, main };
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "script",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
