import { breakParent, conditionalGroup, type Doc, group, indentIfBreak, willBreak } from "./builders.ts";
import type { TokenReader } from "./token-reader.ts";

/**
 * The places where one construct may be broken: the gaps of a list, or the operators of a sum. All are broken or none.
 * They are if the construct is too wide, or if the author broke one of them. A part that spans lines is no reason:
 *
 *     names.forEach(fun(name: String) {
 *         log(name)
 *     })
 */
export class BreakGroup {
  readonly id = Symbol();
  readonly #reader: TokenReader;
  #isBroken = false;

  constructor(reader: TokenReader) {
    this.#reader = reader;
  }

  /** Follows the author, if the token at that distance starts a line. */
  followAuthor(distance = 0): void {
    this.#isBroken ||= this.#reader.startsLine(distance);
  }

  /** Makes the gap before the token one of the places. */
  gap(separator: Doc): Doc {
    this.followAuthor();
    return this.#reader.gap(separator);
  }

  indent(doc: Doc): Doc {
    return indentIfBreak(doc, { groupId: this.id });
  }

  finish(doc: Doc): Doc {
    const { id } = this;
    if (this.#isBroken || !willBreak(doc)) return group(doc, { id, shouldBreak: this.#isBroken });
    // Such a group stays unbroken if its first line fits.
    return [breakParent, conditionalGroup([doc], { id })];
  }
}
