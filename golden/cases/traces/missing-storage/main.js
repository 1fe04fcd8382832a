function link($runtime) {
  const { $Account, $Capabilities, $Capability, $Storage, $String, $arrayOf, $capabilityOf, $convert,
    $entitlementSet, $force, $referenceTo, getAccount, log } = $runtime;
  const $StringArrayReference = $referenceTo($arrayOf($String));
  const $StringArrayReferenceCapability = $capabilityOf($StringArrayReference);

  function transaction(signer) {
    prepare: {
      const capability = signer.target.capabilities.storage.issue("/storage/names", $StringArrayReference);
      signer.target.capabilities.publish($convert(capability, $StringArrayReferenceCapability, $Capability), "/public/names");
      const names = $force(getAccount(signer.target.address).target.capabilities.borrow("/public/names", $StringArrayReference));
      log(names.target.length);
    }
  }

  return {
    parameters: [],
    signers: [$referenceTo($Account, $entitlementSet("all", [$Capabilities, $Storage]))],
    main: transaction,
  };
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "transaction",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
