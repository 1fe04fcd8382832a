function link($runtime, $link) {
  const { $Contract, $Int, $Resource, $ResourceArray, $String, $arrayOf, $destroy, $enter, $journal, $leave,
    $move, $nextUuid } = $runtime;
  const $Tickets = $link.declare("contract", "Tickets");
  const $Ticket = $link.declare("resource", "Tickets.Ticket");
  const $ResourceDestroyed = $link.declare("event", "Tickets.Ticket.ResourceDestroyed");
  const $TicketArray = $arrayOf($Ticket);

  $link.define($ResourceDestroyed, { fields: [["seat", $Int], ["reason", $String]] });

  class Ticket extends $Resource {
    constructor(seat) {
      super();
      this.$epoch = $journal.epoch;
      this.$parent = null;
      this.$movedAt = 0;
      this.uuid = $nextUuid();
      this.seat = seat;
    }

    static create(seat) {
      return new Ticket().init(seat);
    }

    init(seat) {
      this.seat = seat;
      return this;
    }
  }
  $link.define($Ticket, {
    fields: [["seat", $Int]],
    class: Ticket,
    destructionEvent: {
      type: $ResourceDestroyed,
      values() {
        return [this.seat, "used"];
      },
    },
  });

  class Tickets extends $Contract {
    init() {
      $enter(59);
      $destroy(new $ResourceArray($TicketArray, [$move(Ticket.create(4)), $move(Ticket.create(5))]));
      return $leave(this);
    }
  }
  $link.define($Tickets, { class: Tickets });
}

const anchor = probe => void probe();

export default {
  runtime: 2,
  kind: "contract",
  name: "Tickets",
  path: "1-Tickets.cdc",
  imports: [],
  link,
  anchor,
  source: …,
  positions: …,
};
