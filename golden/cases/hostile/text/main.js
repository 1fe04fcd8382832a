function link($runtime) {
  const { $Strings, $Void, $template, log, panic } = $runtime;

  function main() {
    const name = "`${name}`";
    log($template("\u003c/script>\u003c!-- */ ", name, " \\u0041 '"));
    log($Strings.utf8("line\u2028paragraph\u2029null\u0000").length);
    log($Strings.length("raw\u2028separator"));
    panic("forged\n    at thief (main.cdc:1:1)");
  }

  return { parameters: [], result: $Void, main };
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
