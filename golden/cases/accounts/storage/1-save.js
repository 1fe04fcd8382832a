function link($runtime) {
  const { $Account, $Array, $Int, $Mutate, $Storage, $arrayOf, $entitlementSet, $force, $referenceTo } = $runtime;
  const $IntArray = $arrayOf($Int);
  const $IntArrayAuthReference = $referenceTo($IntArray, $entitlementSet("all", [$Mutate]));

  function transaction(signer) {
    prepare: {
      signer.target.storage.save(new $Array($IntArray, [1, 2]), "/storage/numbers", $IntArray);
      $force(signer.target.storage.borrow("/storage/numbers", $IntArrayAuthReference)).target.append(3, $Int);
    }
  }

  return {
    parameters: [],
    signers: [$referenceTo($Account, $entitlementSet("all", [$Storage]))],
    main: transaction,
  };
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "transaction",
  path: "1-save.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
