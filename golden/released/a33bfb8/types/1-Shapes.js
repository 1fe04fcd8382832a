function link($runtime, $link) {
  const {
    Composite: $Composite, Contract: $Contract, journal: $journal, storableType: $storableType,
  } = $runtime;
  const $Shapes = $link.declare("contract", "Shapes");
  const $Read = $link.declare("entitlement", "Shapes.Read");
  const $Write = $link.declare("entitlement", "Shapes.Write");
  const $Widen = $link.declare("mapping", "Shapes.Widen");
  const $Shape = $link.declare("struct interface", "Shapes.Shape");
  const $Square = $link.declare("struct", "Shapes.Square");
  const $Colour = $link.declare("enum", "Shapes.Colour");
  const $UInt8 = $link.type("UInt8");
  const $Type = $link.type("Type");

  $link.define($Shape, {});

  class Square extends $Composite {
    constructor() {
      super();
      this.$epoch = $journal.epoch;
    }

    $copy() {
      return new Square().$copied(this);
    }
  }
  $link.define($Square, { conformances: [$Shape], class: Square });

  $link.define($Colour, { fields: [["rawValue", $UInt8]], rawType: $UInt8, cases: ["red", "green"] });

  class Shapes extends $Contract {
    init() {
      this.favourite = $storableType($Square);
      return this;
    }
  }
  $link.define($Shapes, {
    fields: [["favourite", $Type]],
    class: Shapes,
    members: [{ name: "favourite", type: $Type }],
  });
}

const anchor = probe => void probe();

export default {
  runtime: 1,
  kind: "contract",
  name: "Shapes",
  path: "1-Shapes.cdc",
  imports: [],
  link,
  anchor,
  source: "access(all) contract Shapes {\n    access(all) entitlement Read\n    access(all) entitlement Write\n    access(all) entitlement mapping Widen { Read -> Write }\n    access(all) struct interface Shape {}\n    access(all) struct Square: Shape {}\n    access(all) enum Colour: UInt8 {\n        access(all) case red\n        access(all) case green\n    }\n    access(all) var favourite: Type\n\n    init() { self.favourite = Type<Square>() }\n}\n",
  positions: {
    names: ["Shapes.init"],
    mappings: ";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;IAYIA;MAASA,IAAAA,2BAAiBA,OAAjBA;MAATA",
    anchor: 43,
    length: 1298,
  },
};
