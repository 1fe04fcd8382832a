function link($runtime, $link) {
  const { $String, $Void, $intersectionOf, $optionalOf, $referenceTo, $spend, $tag, getAccount, log } = $runtime;
  const English$ = $link.import("English");
  const $AnyGreeter = $intersectionOf([$link.type("Greeter")]);

  function main() {
    $spend(15);
    log(English$.contract.greeting);
    const $greeter = getAccount("0x0000000000000001").target.contracts.borrow("English", $referenceTo($AnyGreeter));
    log($tag($greeter === null ? null : $greeter.target.greeting, $optionalOf($String)));
  }

  return { parameters: [], result: $Void, main };
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "script",
  path: "3-greet.cdc",
  imports: [
    { name: "Greeter", address: "0x0000000000000001" },
    { name: "English", address: "0x0000000000000001" },
  ],
  link,
  anchor,
  source: …,
  positions: …,
};
