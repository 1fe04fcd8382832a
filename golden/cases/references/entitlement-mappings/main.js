function link($runtime, $link) {
  const { $Array, $Composite, $Reference, $String, $Void, $arrayOf, $enter, $entitlementSet, $journal,
    $leave, $referenceTo, $spend, log } = $runtime;
  const $Manage = $link.declare("entitlement", "Manage");
  $link.declare("mapping", "Stocking");
  const $Shop = $link.declare("struct", "Shop");
  const $StringArray = $arrayOf($String);
  const $ShopAuthReference = $referenceTo($Shop, $entitlementSet("all", [$Manage]));

  class Shop extends $Composite {
    constructor(shelf) {
      super();
      this.$epoch = $journal.epoch;
      this.shelf = shelf;
    }

    init() {
      $spend(17);
      this.shelf = new $Array($StringArray, []);
      return this;
    }

    $copy() {
      return new Shop(this.shelf.$copy()).$copied(this);
    }
  }
  $link.define($Shop, { fields: [["shelf", $StringArray]], class: Shop });

  function main() {
    $enter(37);
    const shop = new Shop().init();
    const manager = new $Reference(shop, $ShopAuthReference);
    manager.target.shelf.append("tea", $String);
    log(shop.shelf);
    return $leave();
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
