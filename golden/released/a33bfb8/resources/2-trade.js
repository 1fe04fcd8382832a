function link($runtime, $link) {
  const {
    Array: $Array, Composite: $Composite, Function: $Function, Reference: $Reference,
    ResourceArray: $ResourceArray, ResourceDictionary: $ResourceDictionary, adopt: $adopt,
    arrayOf: $arrayOf, attach: $attach, attaching: $attaching, attachmentBase: $attachmentBase,
    attachmentOf: $attachmentOf, box: $box, destroy: $destroy, detach: $detach,
    dictionaryOf: $dictionaryOf, entitlementSet: $entitlementSet,
    forEachAttachment: $forEachAttachment, force: $force, functionOf: $functionOf, getType: $getType,
    hold: $hold, journal: $journal, move: $move, optionalOf: $optionalOf, pin: $pin, refer: $refer,
    referToPart: $referToPart, referenceTo: $referenceTo, replace: $replace, valid: $valid,
  } = $runtime;
  const { log: $log } = $runtime.globals;
  const $Transaction = $link.declare("transaction", "Transaction");
  const $Coin = $link.type("Bank.Coin");
  const $Storage = $link.type("Account.Storage");
  const $BorrowValue = $link.type("BorrowValue");
  const $CopyValue = $link.type("CopyValue");
  const $LoadValue = $link.type("LoadValue");
  const $SaveValue = $link.type("SaveValue");
  const $Storage$2 = $link.type("Storage");
  const $StorageAuthReference = $referenceTo($Storage, $entitlementSet("all", [$BorrowValue, $CopyValue, $LoadValue, $SaveValue, $Storage$2]));
  const Bank$ = $link.import("Bank");
  const $Bank = $link.type("Bank");
  const $BankReference = $referenceTo($Bank);
  const $CoinReference = $referenceTo($Coin);
  const $Account = $link.type("Account");
  const $AccountReference = $referenceTo($Account);
  const $OptionalAccountReference = $optionalOf($AccountReference);
  const $Address = $link.type("Address");
  const $HashableStruct = $link.type("HashableStruct");
  const $HashableStructArray = $arrayOf($HashableStruct);
  const $CoinArray = $arrayOf($Coin);
  const $String = $link.type("String");
  const $StringToCoinDictionary = $dictionaryOf($String, $Coin);
  const $Stamp = $link.type("Bank.Stamp");
  const Bank$Stamp$ = $link.classOf($Stamp);
  const $StampReference = $referenceTo($Stamp);
  const $AnyResourceAttachment = $link.type("AnyResourceAttachment");
  const $AnyResourceAttachmentReference = $referenceTo($AnyResourceAttachment);
  const $Void = $link.type("Void");
  const $AnyResourceAttachmentReferenceToVoidFunction = $functionOf([$AnyResourceAttachmentReference], $Void, false);
  const $Int = $link.type("Int");
  const $AccountAuthReference = $referenceTo($Account, $entitlementSet("all", [$Storage$2]));

  class Transaction extends $Composite {
    constructor(coin) {
      super();
      this.$epoch = $journal.epoch;
      this.coin = coin;
    }
  }
  $link.define($Transaction, { fields: [["coin", $Coin]], class: Transaction });

  function transaction(value, signer) {
    let $1;
    let $2;
    let $3;
    let $4;
    let $5;
    let $6;
    let $7;
    const self = new Transaction();
    prepare: {
      signer.target.storage.save($move(Bank$.contract.mint(1)), "/storage/coin", $Coin);
      const stored = $force(signer.target.storage.borrow("/storage/coin", $CoinReference));
      ($1 = $pin(stored), $2 = $move(Bank$.contract.mint(value)), $1.recalled().target.merge($2));
      $log(new $Array($HashableStructArray, [stored.target.value, $box($force($referToPart(stored.target.owner, $OptionalAccountReference)).target.address, $Address), stored.target.uuid > 0]));
      const $owner = self;
      $owner.coin = $adopt($owner, ($3 = $pin(new $Reference(Bank$.contract, $BankReference)), $4 = $move(Bank$.contract.mint(2)), $3.recalled().target.exchange($4)), $owner.coin);
    }
    execute: {
      const list = $move(new $ResourceArray($CoinArray, [$move(self.coin), $move(Bank$.contract.mint(3))]));
      ($5 = $hold(list.get(0)), $6 = $move(Bank$.contract.mint(4)), $5.recalled().target.merge($6));
      {
        const $container = list;
        const $container$2 = list;
        const $left = $container.take(0, $Coin);
        const $right = $container$2.take(1, $Coin);
        $container.set(0, $move($right), $Coin);
        $container$2.set(1, $move($left), $Coin);
      }
      $destroy(Bank$.contract.receipt($refer(list.get(1), $CoinReference)));
      const table = $move(new $ResourceDictionary($StringToCoinDictionary, [["a", $move(list.removeFirst($Coin))]]));
      let spare = null;
      spare = $replace(table.remove("a", $StringToCoinDictionary), spare);
      {
        const $container = table;
        const $left = $container.take("b", $StringToCoinDictionary);
        const $right = spare;
        $container.set("b", $move($right), $StringToCoinDictionary);
        spare = $move($left);
      }
      const stamped = $move($attach($7 = $attachmentBase($move(list.removeLast($Coin))), $attaching(new Bank$Stamp$(), $7).init(1999)));
      $log($force($valid($attachmentOf(stamped, $StampReference))).target.describe());
      $forEachAttachment(stamped, new $Function($AnyResourceAttachmentReferenceToVoidFunction, ["each"], each => {
        $log($getType(each.target));
      }));
      $detach(stamped, $Stamp);
      $destroy(stamped);
      $destroy(spare);
      $destroy(table);
      $destroy(list);
    }
  }

  return {
    parameters: [["value", $Int]],
    signers: [$AccountAuthReference],
    main: transaction,
  };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "transaction",
  path: "2-trade.cdc",
  imports: [{ name: "Bank", address: "0x0000000000000001" }],
  link,
  anchor,
  source: "// args: [7]\nimport Bank from 0x01\n\ntransaction(value: Int) {\n    let coin: @Bank.Coin\n\n    prepare(signer: auth(Storage) &Account) {\n        signer.storage.save(<-Bank.mint(1), to: /storage/coin)\n        let stored = signer.storage.borrow<&Bank.Coin>(from: /storage/coin)!\n        stored.merge(<-Bank.mint(value))\n        log([stored.value, stored.owner!.address, stored.uuid > 0])\n        self.coin <- Bank.exchange(<-Bank.mint(2))\n    }\n\n    execute {\n        let list <- [<-self.coin, <-Bank.mint(3)]\n        list[0].merge(<-Bank.mint(4))\n        list[0] <-> list[1]\n        destroy Bank.receipt(&list[1] as &Bank.Coin)\n        let table <- {\"a\": <-list.removeFirst()}\n        var spare: @Bank.Coin? <- nil\n        spare <-! table.remove(key: \"a\")\n        table[\"b\"] <-> spare\n\n        let stamped <- attach Bank.Stamp(year: 1999) to <-list.removeLast()\n        log(stamped[Bank.Stamp]!.describe())\n        stamped.forEachAttachment(fun (each: &AnyResourceAttachment) { log(each.getType()) })\n        remove Bank.Stamp from stamped\n        destroy stamped\n        destroy spare\n        destroy table\n        destroy list\n    }\n}\n",
  positions: {
    names: ["prepare", "execute", "execute.<anonymous>"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;MAOQA,MAAeA,qBAAKA,MAAOA,oBAAKA,CAALA,CAAPA,CAALA,EAAyBA,eAAzBA;MACfA,eAA4BA,OAAfA,MAAeA,uBAAyBA,eAAzBA,iBAAAA;MACrBA,WAAPA,MAAOA,QAAMA,MAAOA,oBAAKA,KAALA,CAAPA,CAANA;MACPA,KAAIA,kCAACA,MAAAA,aAADA,OAAsBA,OAAPA,aAAAA,MAAAA,yCAAOA,CAAPA,eAAfA,aAAsCA,MAAAA,YAAAA,GAAcA,CAApDA,EAAJA;MACAA,eAAAA;MAAAA,6BAAkBA,WAALA,8CAAKA,QAASA,MAAOA,oBAAKA,CAALA,CAAPA,CAATA,oCAAlBA;;;MAIAC,mBAAYA,gCAACA,MAAEA,IAAAA,KAAFA,CAADA,EAAcA,MAAOA,oBAAKA,CAALA,CAAPA,CAAdA,EAAZA;MACQA,YAARA,IAAAA,KAAKA,CAALA,CAAQA,QAAMA,MAAOA,oBAAKA,CAALA,CAAPA,CAANA;MACRA;QAAAA,mBAAAA;QAAAA,qBAAYA;QAAZA,8BAAKA,CAALA;QAAAA,iCAAiBA,CAAjBA;QAAAA,eAAKA,CAALA;QAAAA,iBAAiBA,CAAjBA;;MACAA,SAAaA,uBAAQA,OAACA,IAAAA,KAAKA,CAALA,CAADA,iBAARA,CAAbA;MACAA,oBAAaA,mDAACA,GAADA,EAAMA,MAAEA,IAAKA,mBAAPA,CAANA,GAAbA;MACAA,YAA0BA;MAC1BA,iBAAUA,KAAMA,QAAYA,GAAZA,0BAAhBA;MACAA;QAAAA,mBAAAA;QAAAA,8BAAMA,GAANA;QAAAA;QAAAA,eAAMA,GAANA;QAAAA;;MAEAA,sBAAeA,6BAAiCA,MAAEA,IAAKA,kBAAPA,CAAjCA,0CAAwBA,IAAxBA,EAAfA;MACAA,KAAYA,OAARA,OAAAA,cAAAA,OAAAA,kBAAAA,CAAQA,CAAaA,kBAAzBA;MACQA,mBAARA,OAAQA,EAAkBA;QAAqCC,KAASA,SAALA,IAAKA,QAATA;QAAvDD;MACRA,QAAuBA,OAAvBA;MACAA,SAAQA,OAARA;MACAA,SAAQA,KAARA;MACAA,SAAQA,KAARA;MACAA,SAAQA,IAARA",
    anchor: 112,
    length: 5327,
  },
};
