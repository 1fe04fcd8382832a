function link($runtime, $link) {
  const {
    Array: $Array, Composite: $Composite, Contract: $Contract, Reference: $Reference,
    Resource: $Resource, adopt: $adopt, arrayOf: $arrayOf, box: $box, change: $change,
    destroy: $destroy, destroyPart: $destroyPart, emit: $emit, enter: $enter, journal: $journal,
    leave: $leave, move: $move, nextUuid: $nextUuid, now: $now, numbers: $numbers, peek: $peek,
    referenceTo: $referenceTo, spend: $spend, takeField: $takeField, template: $template,
    unmoved: $unmoved, valid: $valid, watch: $watch,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Bank = $link.declare("contract", "Bank");
  const $Merged = $link.declare("event", "Bank.Merged");
  const $Coin = $link.declare("resource", "Bank.Coin");
  const $ResourceDestroyed = $link.declare("event", "Bank.Coin.ResourceDestroyed");
  const $Receipt = $link.declare("resource", "Bank.Receipt");
  const $Stamp = $link.declare("attachment", "Bank.Stamp");
  const $Int = $link.type("Int");
  const $String = $link.type("String");
  const $StringArray = $arrayOf($String);
  const Int = $numbers($Int);
  const $CoinReference = $referenceTo($Coin);
  const $StampReference = $referenceTo($Stamp);
  const $Address = $link.type("Address");
  const $Bool = $link.type("Bool");

  $link.define($Merged, { fields: [["total", $Int]] });

  $link.define($ResourceDestroyed, { fields: [["value", $Int]] });

  class Coin extends $Resource {
    constructor(value, notes) {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
      this.value = value;
      this.notes = notes;
    }

    static create(value) {
      return new Coin().init(value);
    }

    init(value) {
      $spend(18);
      this.value = value;
      this.notes = new $Array($StringArray, []);
      return this;
    }

    merge(other) {
      $enter(4);
      const $start = $now();
      const more = other.value;
      $link.contract.melt($move(other));
      $change($unmoved(this, $start)).value = Int.add($unmoved(this, $start).value, more);
      $emit($Merged, [$unmoved(this, $start).value]);
      return $leave();
    }

    $destroyFields() {
      $destroyPart(this.notes);
    }
  }
  $link.define($Coin, {
    fields: [["value", $Int], ["notes", $StringArray]],
    class: Coin,
    destructionEvent: {
      type: $ResourceDestroyed,
      values() {
        return [this.value];
      },
    },
  });

  class Receipt extends $Resource {
    constructor(coin) {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
      this.coin = coin;
    }

    static create(coin) {
      return new Receipt().init(coin);
    }

    init(coin) {
      this.coin = $watch($valid(coin));
      return this;
    }

    $destroyFields() {
      $destroyPart(this.coin);
    }
  }
  $link.define($Receipt, { fields: [["coin", $CoinReference]], class: Receipt });

  class Stamp extends $Composite {
    constructor(year) {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.year = year;
    }

    init(year) {
      this.year = year;
      return this;
    }

    describe() {
      return $template(Int.toString(this.$parent.value), " of ", Int.toString(this.year));
    }
  }
  $link.define($Stamp, { base: $Coin, fields: [["year", $Int]], class: Stamp });

  class Bank extends $Contract {
    mint(value) {
      $enter(22);
      return $leave($move(Coin.create(value)));
    }

    receipt(coin) {
      $enter(20);
      return $leave($move(Receipt.create($valid(coin))));
    }

    isOpen() {
      return true;
    }

    melt(coin) {
      $destroy(coin);
    }

    exchange(coin) {
      const old = $move($takeField(this, "reserve"));
      $change(this).reserve = $adopt(this, $move(coin), this.reserve);
      return $move(old);
    }

    init(reserve) {
      $enter(23);
      this.reserve = $adopt(this, Coin.create(reserve), $peek(this, "reserve"));
      $log($box(this.account.target.address, $Address));
      return $leave(this);
    }
  }
  $link.define($Bank, {
    fields: [["reserve", $Coin]],
    class: Bank,
    initializer: [["reserve", $Int]],
    members: [{ name: "isOpen", type: $Bool, parameters: [], isView: true }],
  });
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "contract",
  name: "Bank",
  path: "1-Bank.cdc",
  imports: [],
  link,
  anchor,
  source: "// args: [100]\naccess(all) contract Bank {\n    access(all) event Merged(total: Int)\n\n    access(all) resource Coin {\n        access(all) event ResourceDestroyed(value: Int = self.value)\n        access(all) var value: Int\n        access(all) var notes: [String]\n\n        init(_ value: Int) {\n            self.value = value\n            self.notes = []\n        }\n\n        access(all) fun merge(_ other: @Coin) {\n            let more = other.value\n            Bank.melt(<-other)\n            self.value = self.value + more\n            emit Merged(total: self.value)\n        }\n    }\n\n    access(all) resource Receipt {\n        access(all) let coin: &Coin\n        init(_ coin: &Coin) { self.coin = coin }\n    }\n\n    access(all) attachment Stamp for Coin {\n        access(all) let year: Int\n        init(year: Int) { self.year = year }\n        access(all) fun describe(): String { return \"\\(base.value) of \\(self.year)\" }\n    }\n\n    access(all) var reserve: @Coin\n\n    access(all) fun mint(_ value: Int): @Coin { return <-create Coin(value) }\n    access(all) fun receipt(_ coin: &Coin): @Receipt { return <-create Receipt(coin) }\n    access(all) view fun isOpen(): Bool { return true }\n    access(all) fun melt(_ coin: @Coin) { destroy coin }\n\n    access(all) fun exchange(_ coin: @Coin): @Coin {\n        let old <- self.reserve <- coin\n        return <-old\n    }\n\n    init(reserve: Int) {\n        self.reserve <- create Coin(reserve)\n        log(self.account.address)\n    }\n}\n",
  positions: {
    names: ["Bank.Coin.init", "Bank.Coin.merge", "Bank.Coin.ResourceDestroyed", "Bank.Receipt.init", "Bank.Stamp.init", "Bank.Stamp.describe", "Bank.mint", "Bank.receipt", "Bank.isOpen", "Bank.melt", "Bank.exchange", "Bank.init"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;IASQA;;MACIA,IAAAA,SAAaA;MACbA,IAAAA,SAAaA;MAFjBA;;;IAKgBC;;MAAAA;MACZA,aAAWA,KAAAA;MACXA,cAAKA,MAAKA,MAAEA,KAAFA,CAALA;MACLA,QAAAA,sBAAAA,UAAaA,QAAAA,sBAAAA,MAAAA,EAAaA,IAAbA;MACbA,gBAAmBA,sBAAAA,MAAnBA;MAJYA;;;;;;;;;;;;;gBATiCC,IAAAA,M;;;;;;;;;;;;;;;;;;;IAmBjDC;MAAsBA,IAAAA,eAAYA,OAAAA,IAAAA,CAAZA;MAAtBA;;;;;;;;;;;;;;;;;;IAKAC;MAAkBA,YAAYA;MAA9BA;;;IACgBC;MAAqBA,OAAOA,uBAAGA,kBAAHA,wBAAoBA,SAApBA;;;;;;IAKhCC;;MAA4BA,cAAOA,MAASA,YAAKA,KAALA,CAATA,CAAPA;;;IAC5BC;;MAAmCA,cAAOA,MAASA,eAAQA,OAAAA,IAAAA,CAARA,CAATA,CAAPA;;;IAC9BC;MAAiBA,OAAOA;;;IAC7BC;MAAsBA,SAAQA,IAARA;;;IAEtBC;MACZA,6BAAWA,IAAXA;MAAAA,QAAWA,IAAXA,mBAAWA,IAAXA,QAA2BA,IAA3BA,GAAWA,IAAXA;MACAA,OAAOA,MAAEA,GAAFA;;;IAGXC;;MACIA,IAAAA,kBAAAA,IAAAA,EAAuBA,YAAKA,OAALA,CAAvBA,QAAAA,IAAAA;MACAA,UAAIA,IAAAA,QAAAA,eAAJA;MAFJA",
    anchor: 161,
    length: 4380,
  },
};
