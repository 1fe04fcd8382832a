function link($runtime, $link) {
  const {
    Reference: $Reference, intersectionOf: $intersectionOf, optionalOf: $optionalOf,
    referenceTo: $referenceTo, spend: $spend, tag: $tag,
  } = $runtime;
  const { getAccount: $getAccount, log: $log } = $runtime.globals;
  const English$ = $link.import("English");
  const $English = $link.type("English");
  const $EnglishReference = $referenceTo($English);
  const $Contracts = $link.type("Account.Contracts");
  const $ContractsReference = $referenceTo($Contracts);
  const $Greeter = $link.type("Greeter");
  const $AnyGreeter = $intersectionOf([$Greeter]);
  const $AnyGreeterReference = $referenceTo($AnyGreeter);
  const $String = $link.type("String");
  const $OptionalString = $optionalOf($String);
  const $Void = $link.type("Void");

  function main() {
    $spend(15);
    let $1;
    $log(English$.contract.greeting);
    $log($tag(($1 = $getAccount("0x0000000000000001").target.contracts.borrow("English", $AnyGreeterReference)) === null ? null : $1.target.greeting, $OptionalString));
  }

  return { parameters: [], result: $Void, main };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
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
