function link($runtime, $link) {
  const { $Array, $Composite, $Int, $Resource, $arrayOf, $borrow, $change, $destroy, $destroyPart, $enter,
    $journal, $leave, $move, $moveCount, $nextUuid, $requireUnmoved, $spend, Int } = $runtime;
  const $Order = $link.declare("struct", "Order");
  const $Book = $link.declare("resource", "Book");
  const $OrderArray = $arrayOf($Order);
  const $IntArray = $arrayOf($Int);

  class Order extends $Composite {
    constructor(size) {
      super();
      this.$epoch = $journal.epoch;
      this.size = size;
    }

    init(size) {
      this.size = size;
      return this;
    }

    fill() {
      $change(this).size = 0;
    }

    $copy() {
      return new Order(this.size).$copied(this);
    }
  }
  $link.define($Order, { fields: [["size", $Int]], class: Order });

  class Book extends $Resource {
    constructor(orders, total) {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
      this.orders = orders;
      this.total = total;
    }

    static create() {
      return new Book().init();
    }

    init() {
      $enter(59);
      const $start = $moveCount();
      this.orders = new $Array($OrderArray, [new Order().init(2), new Order().init(3)]);
      $requireUnmoved(this, $start).total = 0;
      return $leave(this);
    }

    measure() {
      for (const order of this.orders.borrowedElements($Order)) {
        $spend(3);
        $change(this).total = Int.add(this.total, order.size);
      }
      const first = $borrow(this.orders.get(0));
      return Int.add(this.total, first.size);
    }

    fillFirst() {
      $enter(3);
      const first = this.orders.get(0).$copy();
      this.orders.get(0).fill();
      return $leave(first.size);
    }

    $destroyFields() {
      $destroyPart(this.orders);
    }
  }
  $link.define($Book, { fields: [["orders", $OrderArray], ["total", $Int]], class: Book });

  function main() {
    $enter(43);
    const book = $move(Book.create());
    const sizes = new $Array($IntArray, [book.measure(), book.fillFirst()]);
    $destroy(book);
    return $leave(sizes);
  }

  return { parameters: [], result: $IntArray, main };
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
