/**
 * The loops of one kind that a run has open: over storage, or over controllers. A visitor may change what is being
 * visited only if it then stops. Cadence never forgets such a change, so every later visitor of the run must stop too.
 */
export class OpenLoops {
  readonly #subjects: string[] = [];
  #isDisturbed = false;

  noteChange(subject = ""): void {
    this.#isDisturbed ||= this.#subjects.includes(subject);
  }

  /** Goes on while `visit` returns true. False if it asked to go on after a change. */
  completes<Item>(items: readonly Item[], visit: (item: Item) => unknown, subject = ""): boolean {
    this.#subjects.push(subject);
    try {
      for (const item of items) {
        if (!visit(item)) return true;
        if (this.#isDisturbed) return false;
      }
      return true;
    } finally {
      this.#subjects.pop();
    }
  }
}
