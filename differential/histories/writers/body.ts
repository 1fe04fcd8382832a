import type { Random } from "../../base/random.ts";
import { annotated, type Type, transfer } from "../model/types.ts";
import { ACCOUNTS, type Slot, type World } from "../model/world.ts";

/** It never holds a resource, so it can be used at any later point, and as often as wanted. */
export interface Variable {
  readonly name: string;
  readonly type: Type;
}

const MOST_LINES = 40;

/** The statements of one transaction or script, while they are written. Its accounts are `a1`, `a2` and `a3`. */
export class Body {
  readonly random: Random;
  readonly world: World;
  readonly lines: string[] = [];
  variables: readonly Variable[] = [];
  /** The path that was used last. Coming back to it makes statements meet. */
  focus: Slot | undefined;
  /** The sorts of thing that a loop has gone over, and perhaps changed. */
  readonly #looped = new Set<string>();
  #limit: number;
  #indent = "";
  #names = 0;

  constructor(random: Random, world: World, limit: number) {
    this.random = random;
    this.world = world;
    this.#limit = limit;
  }

  get hasRoom(): boolean {
    return this.lines.length < this.#limit;
  }

  /** Making a value can take all the lines that are left, and then nothing would be done with it. */
  makeRoom(lines: number): void {
    this.#limit = Math.min(Math.max(this.#limit, this.lines.length + lines), MOST_LINES);
  }

  account(): number {
    return this.focus && this.random.chance(0.6) ? this.focus.account : this.random.pick(ACCOUNTS);
  }

  name(prefix = "v"): string {
    return `${prefix}${++this.#names}`;
  }

  /** Gives `true`, as do all writers that have written something, so that `Random.attempt` stops there. */
  line(text: string): true {
    this.lines.push(this.#indent + text);
    return true;
  }

  /**
   * The visitor of a loop whose order is open. Once one has changed what it goes over, every later loop of its sort fails
   * after its first turn, so only the first may do anything that depends on which turn that is.
   */
  visitor(sort: "storage" | "controllers", head: string, write: () => unknown): true {
    const isFirst = !this.#looped.has(sort);
    this.#looped.add(sort);
    return this.block(head, isFirst ? write : () => this.line(`return ${this.random.chance(0.5)}`), "})");
  }

  block(head: string, write: () => unknown, tail = "}"): true {
    const [indent, variables] = [this.#indent, this.variables];
    this.line(`${head} {`);
    this.#indent += "  ";
    write();
    [this.#indent, this.variables] = [indent, variables];
    return this.line(tail);
  }

  declare(type: Type, name = this.name()): Variable {
    const variable = { name, type };
    this.variables = [...this.variables, variable];
    return variable;
  }

  /** The type is left to the checker, so that what it infers is compared too. */
  bind(expression: string, type: Type): Variable {
    const variable = this.declare(type);
    this.line(`var ${variable.name} = ${expression}`);
    return variable;
  }

  /** Names a value that may be a resource. The caller sees to its move. */
  hold(expression: string, type: Type): string {
    const name = this.name();
    this.line(`var ${name}: ${annotated(type)} ${transfer(type)} ${expression}`);
    return name;
  }
}
