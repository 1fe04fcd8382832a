function link($runtime) {
  const { $String, $Strings, $spend, $template, Int, log } = $runtime;

  function main() {
    $spend(8);
    const name = "Café";
    log($Strings.length(name));
    log(name === "Café");
    log($Strings.concat($Strings.slice(name, 1, 3), "\t\"\\\n"));
    log($Strings.split("a,b", ","));
    log($Strings.compare("apple", "pear") < 0);
    log($Strings.encodeHex($Strings.utf8(name)));
    return $template(name, " has ", Int.toString($Strings.length(name)), " letters");
  }

  return { parameters: [], result: $String, main };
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
