function link($runtime) {
  const { $Account, $AnyStruct, $Bool, $Capabilities, $Function, $Storage, $StorageCapabilityController,
    $String, $convert, $entitlementSet, $force, $functionOf, $optionalOf, $referenceTo, log } = $runtime;
  const $StringReference = $referenceTo($String);
  const $orageCapabilityControllerReferenceToBoolFunction = $functionOf([$referenceTo($StorageCapabilityController)], $Bool, false);

  function transaction(signer) {
    prepare: {
      signer.target.storage.save("old", "/storage/old", $String);
      signer.target.storage.save("new", "/storage/new", $String);
      const capability = signer.target.capabilities.storage.issue("/storage/old", $StringReference);
      const controller = $force(signer.target.capabilities.storage.getController(capability.id));
      controller.target.setTag("for a friend");
      controller.target.retarget("/storage/new");
      log($convert(capability.$borrowAs($StringReference), $optionalOf($StringReference), $AnyStruct));
      signer.target.capabilities.storage.forEachController("/storage/new", new $Function($orageCapabilityControllerReferenceToBoolFunction, ["each"], each => {
        log(each.target.tag);
        return true;
      }));
      controller.target.delete();
      log(capability.check());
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
