function link($runtime) {
  const { $Account, $Address, $Capabilities, $Capability, $Inbox, $box, $capabilityOf, $convert,
    $entitlementSet, $force, $referenceTo, log } = $runtime;
  const $AccountReference = $referenceTo($Account);
  const $AccountReferenceCapability = $capabilityOf($AccountReference);

  function transaction(giver, taker) {
    prepare: {
      giver.target.inbox.publish($convert(giver.target.capabilities.account.issue($AccountReference), $AccountReferenceCapability, $Capability), "gift", taker.target.address);
      log($box($force($force(taker.target.inbox.claim("gift", giver.target.address, $AccountReference)).$borrowAs($AccountReference)).target.address, $Address));
    }
  }

  return {
    parameters: [],
    signers: [$referenceTo($Account, $entitlementSet("all", [$Capabilities, $Inbox])), $referenceTo($Account, $entitlementSet("all", [$Inbox]))],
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
