function link($runtime, $link) {
  const { $Contract, $Int, $UFix64, $UInt8, $change, $emit, $failCondition, $spend, Int } = $runtime;
  const $Theatre = $link.declare("contract", "Theatre");
  /** Lets the staff mark a ticket. */
  $link.declare("entitlement", "Theatre.Punch");
  const $Sold = $link.declare("event", "Theatre.Sold");
  const $Tier = $link.declare("enum", "Theatre.Tier");
  const $Priced = $link.declare("struct interface", "Theatre.Priced");

  /** A ticket has left the box office. */
  $link.define($Sold, { fields: [["seat", $Int]] });

  /** Where a seat is. */
  $link.define($Tier, {
    fields: [["rawValue", $UInt8]],
    rawType: $UInt8,
    cases: [
      /** Near the stage. */
      "stalls",
      "balcony",
    ],
  });

  /** Whatever has a price. */
  $link.define($Priced, {
    results: { price: $UFix64 },
    defaults: {
      /** What the price is counted in. */
      currency() {
        return "FLOW";
      },
    },
    conditions: {
      /** Never free. */
      price: $body => function () {
        $spend(1);
        const result = $body.call(this);
        if (!(result > 0)) $failCondition("post");
        return result;
      },
    },
  });

  /**
   * Sells tickets.
   *
   * One for each seat.
   */
  class Theatre extends $Contract {
    /**
     * Sells the next seat.
     * @return its number
     */
    sell() {
      $change(this).sold = Int.add(this.sold, 1);
      $emit($Sold, [this.sold]);
      return this.sold;
    }

    init() {
      this.sold = 0;
      return this;
    }
  }
  $link.define($Theatre, {
    fields: [
      /** The seats that are taken. */
      ["sold", $Int],
    ],
    class: Theatre,
    members: [{ name: "sold", type: $Int }, { name: "sell", type: $Int, parameters: [] }],
  });
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "contract",
  name: "Theatre",
  path: "1-Theatre.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
