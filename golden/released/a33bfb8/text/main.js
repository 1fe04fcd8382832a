function link($runtime, $link) {
  const {
    Addresses: $Addresses, Array: $Array, Characters: $Characters, Paths: $Paths, Strings: $Strings,
    arrayOf: $arrayOf, force: $force, interpolate: $interpolate, numbers: $numbers,
    optionalOf: $optionalOf, spend: $spend, tag: $tag, template: $template,
  } = $runtime;
  const {
    Address: $Address, PrivatePath: $PrivatePath, PublicPath: $PublicPath, StoragePath: $StoragePath,
    String: $String, StringBuilder: $StringBuilder, log: $log,
  } = $runtime.globals;
  const $Int = $link.type("Int");
  const $IntArray = $arrayOf($Int);
  const $String$2 = $link.type("String");
  const $StringArray = $arrayOf($String$2);
  const $Bool = $link.type("Bool");
  const $BoolArray = $arrayOf($Bool);
  const $Character = $link.type("Character");
  const $CharacterArray = $arrayOf($Character);
  const $OptionalString = $optionalOf($String$2);
  const $OptionalStringArray = $arrayOf($OptionalString);
  const Int = $numbers($Int);
  const $Address$2 = $link.type("Address");
  const $OptionalAddress = $optionalOf($Address$2);
  const $OptionalAddressArray = $arrayOf($OptionalAddress);
  const $PrivatePath$2 = $link.type("PrivatePath");
  const $OptionalPrivatePath = $optionalOf($PrivatePath$2);
  const $Void = $link.type("Void");

  function main() {
    $spend(183);
    const text = $Strings.concat("One,Two", $String());
    $log(new $Array($IntArray, [$Strings.length(text), $Strings.index(text, "T"), $Strings.count(text, "o")]));
    $log(new $Array($StringArray, [$Strings.slice(text, 0, 3), $Strings.toLower(text), $Strings.replaceAll(text, ",", ";")]));
    $log(new $Array($BoolArray, [$Strings.contains(text, "Two"), $Strings.compare(text, "P") < 0]));
    $log($Strings.join($Strings.split(text, ","), " "));
    $log(new $Array($OptionalStringArray, [$Strings.encodeHex($Strings.utf8(text)), $Strings.fromUTF8($Strings.decodeHex("6869")), $Strings.fromCharacters(new $Array($CharacterArray, [$Strings.get(text, 0)]))]));
    for (const character of $Strings.elements("é!", $Character)) {
      $spend(4);
      $log($template($Characters.toString(character), " ", Int.toString($Characters.utf8(character).length), " ", $interpolate(true)));
    }
    const builder = $StringBuilder();
    builder.append("lost");
    builder.clear();
    builder.appendCharacter("x");
    $log($template(builder.toString(), " ", Int.toString(builder.length)));
    const address = $Address(258);
    $log(new $Array($OptionalAddressArray, [$Addresses.fromBytes($Addresses.toBytes(address)), $Addresses.fromString($Addresses.toString(address))]));
    $log(new $Array($StringArray, [$Paths.toString($force($StoragePath("a"))), $Paths.toString($force($PublicPath("b")))]));
    $log($tag($PrivatePath("c"), $OptionalPrivatePath));
  }

  return { parameters: [], result: $Void, main };
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "script",
  path: "main.cdc",
  imports: [],
  link,
  anchor,
  source: "access(all) fun main() {\n    let text = \"One,Two\".concat(String())\n    log([text.length, text.index(of: \"T\"), text.count(\"o\")])\n    log([text.slice(from: 0, upTo: 3), text.toLower(), text.replaceAll(of: \",\", with: \";\")])\n    log([text.contains(\"Two\"), text < \"P\"])\n    log(String.join(text.split(separator: \",\"), separator: \" \"))\n    log([String.encodeHex(text.utf8), String.fromUTF8(\"6869\".decodeHex()), String.fromCharacters([text[0]])])\n    for character in \"é!\" { log(\"\\(character.toString()) \\(character.utf8.length) \\(true)\") }\n\n    let builder = StringBuilder()\n    builder.append(\"lost\")\n    builder.clear()\n    builder.appendCharacter(\"x\")\n    log(\"\\(builder.toString()) \\(builder.length)\")\n\n    let address = Address(0x0102)\n    log([Address.fromBytes(address.toBytes()), Address.fromString(address.toString())])\n    log([StoragePath(identifier: \"a\")!.toString(), PublicPath(identifier: \"b\")!.toString()])\n    log(PrivatePath(identifier: \"c\"))\n}\n",
  positions: {
    names: ["main"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;EAAgBA;;IACZA,aAAqBA,gBAAVA,SAAUA,EAAOA,SAAPA;IACrBA,KAAIA,uBAACA,gBAAAA,IAAAA,CAADA,EAAmBA,eAALA,IAAKA,EAAUA,GAAVA,CAAnBA,EAAwCA,eAALA,IAAKA,EAAMA,GAANA,CAAxCA,EAAJA;IACAA,KAAIA,0BAAMA,eAALA,IAAKA,EAAYA,CAAZA,EAAqBA,CAArBA,CAANA,EAAoCA,iBAALA,IAAKA,CAApCA,EAAoDA,oBAALA,IAAKA,EAAeA,GAAfA,EAA0BA,GAA1BA,CAApDA,EAAJA;IACAA,KAAIA,wBAAMA,kBAALA,IAAKA,EAASA,KAATA,CAANA,EAAuBA,iBAAAA,IAAAA,EAAOA,GAAPA,KAAvBA,EAAJA;IACAA,KAAIA,cAAiBA,eAALA,IAAKA,EAAiBA,GAAjBA,CAAjBA,EAAmDA,GAAnDA,CAAJA;IACAA,KAAIA,kCAACA,mBAAiBA,cAAAA,IAAAA,CAAjBA,CAADA,EAA8BA,kBAAuBA,mBAAPA,MAAOA,CAAvBA,CAA9BA,EAAmEA,wBAAsBA,6BAACA,aAAAA,IAAAA,EAAKA,CAALA,CAADA,EAAtBA,CAAnEA,EAAJA;IACAA,0CAAiBA,IAAjBA;MAAAA;MAAwBA,KAAIA,UAAaA,qBAAVA,SAAUA,CAAbA,oBAA2BA,iBAAAA,SAAAA,CAAAA,OAA3BA,qBAAoDA,IAApDA,EAAJA;;IAExBA,gBAAcA;IACdA,OAAQA,QAAOA,MAAPA;IACRA,OAAQA;IACRA,OAAQA,iBAAgBA,GAAhBA;IACRA,KAAIA,UAAGA,OAAQA,WAAXA,oBAAyBA,OAAAA,OAAzBA,EAAJA;IAEAA,gBAAcA,SAAQA,GAARA;IACdA,KAAIA,mCAACA,qBAA0BA,mBAARA,OAAQA,CAA1BA,CAADA,EAAuCA,sBAA2BA,oBAARA,OAAQA,CAA3BA,CAAvCA,EAAJA;IACAA,KAAIA,0BAA+BA,gBAA9BA,OAAAA,aAAwBA,GAAxBA,CAAAA,CAA8BA,CAA/BA,EAAwEA,gBAA7BA,OAAAA,YAAuBA,GAAvBA,CAAAA,CAA6BA,CAAxEA,EAAJA;IACAA,UAAIA,aAAwBA,GAAxBA,CAAJA",
    anchor: 54,
    length: 2836,
  },
};
