function link($runtime) {
  const { $Account, $Capabilities, $Capability, $Int, $SaveValue, $String, $Strings, $capabilityOf, $convert,
    $entitlementSet, $force, $optionalOf, $referenceTo, $tag, getAccount, log } = $runtime;
  const $StringReference = $referenceTo($String);
  const $StringReferenceCapability = $capabilityOf($StringReference);

  function transaction(signer) {
    prepare: {
      signer.target.storage.save("open", "/storage/sign", $String);
      const capability = signer.target.capabilities.storage.issue("/storage/sign", $StringReference);
      signer.target.capabilities.publish($convert(capability, $StringReferenceCapability, $Capability), "/public/sign");
      const $string = getAccount(signer.target.address).target.capabilities.borrow("/public/sign", $StringReference);
      log($tag($string === null ? null : $Strings.length($string.target), $optionalOf($Int)));
      $force(signer.target.capabilities.storage.getController(capability.id)).target.delete();
      log(capability.check());
    }
  }

  return {
    parameters: [],
    signers: [$referenceTo($Account, $entitlementSet("all", [$Capabilities, $SaveValue]))],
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
