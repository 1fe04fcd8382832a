function link($runtime) {
  const { $Account, $AnyStruct, $Contracts, $Reference, $String, $arrayOf, $convert, $entitlementSet,
    $optionalOf, $referenceTo, $tag, log } = $runtime;
  const $StringArrayReference = $referenceTo($arrayOf($String));
  const $OptionalString = $optionalOf($String);

  function transaction(signer) {
    prepare: {
      log($convert(new $Reference(signer.target.contracts.names, $StringArrayReference), $StringArrayReference, $AnyStruct));
      const $deployedContract = signer.target.contracts.remove("Clock");
      log($tag($deployedContract === null ? null : $deployedContract.name, $OptionalString));
      const $deployedContract$2 = signer.target.contracts.remove("Watch");
      log($tag($deployedContract$2 === null ? null : $deployedContract$2.name, $OptionalString));
    }
  }

  return {
    parameters: [],
    signers: [$referenceTo($Account, $entitlementSet("all", [$Contracts]))],
    main: transaction,
  };
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "transaction",
  path: "3-remove.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
