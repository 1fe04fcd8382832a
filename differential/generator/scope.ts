import type { Random } from "../base/random.ts";
import { pointsAtResource } from "./rules.ts";
import * as T from "./types.ts";

/** What has been declared so far. */
export class Declarations {
  readonly random: Random;
  /** A contract holds everything, or else a script does. */
  readonly isContract: boolean;
  /** The few scalars that this program uses, so that its values often fit each other. */
  readonly scalars: readonly T.SimpleType[];
  readonly types: T.DeclaredType[] = [];
  readonly functions: T.Method[] = [];
  readonly events: T.Method[] = [];
  readonly globals: Variable[] = [];
  /** Paths of storage, each of which holds one type from the start. */
  readonly slots: { readonly path: string; readonly type: T.Type }[] = [];
  #names = 0;

  constructor(random: Random) {
    this.random = random;
    this.isContract = random.chance(0.4);
    this.scalars = [T.int, random.pick(T.numberTypes), ...random.several(1, 3, () => random.pick(T.scalarTypes))];
  }

  name(prefix: string): string {
    return `${prefix}${this.#names++}`;
  }

  qualified(name: string): string {
    return this.isContract ? `C.${name}` : name;
  }

  get account(): string {
    return this.isContract ? "C.account" : "account";
  }
}

export interface Variable {
  readonly name: string;
  readonly type: T.Type;
  readonly isAssignable?: boolean;
  /** The type that its value probably has. */
  readonly likely?: T.Type | undefined;
  /** It is a reference that the checker cannot trace to a resource. */
  readonly isUntraced?: boolean;
  isGone?: boolean;
}

/** The surroundings of a block. */
export interface Setting {
  readonly result: T.Type;
  readonly isView: boolean;
  /** The resources that leaving the function would have to destroy. */
  readonly owned: readonly Variable[];
  /** How many of them were there before the innermost loop. */
  readonly ownedBeforeLoop?: number | undefined;
  /** Code that is still being evaluated. The resources that it names must not move. */
  readonly pinned?: string;
}

/** A block under construction. A resource moves only in the block that declares it, which keeps linearity simple. */
export class Scope {
  readonly program: Declarations;
  readonly random: Random;
  readonly setting: Setting;
  readonly own: Variable[];
  readonly #outer: readonly Variable[];

  constructor(program: Declarations, setting: Setting, outer: readonly Variable[], own: Variable[] = []) {
    this.program = program;
    this.random = program.random;
    this.setting = setting;
    this.#outer = outer;
    this.own = own;
  }

  get variables(): Variable[] {
    return [...this.#outer, ...this.own].filter(({ isGone }) => !isGone);
  }

  get movable(): Variable[] {
    const { pinned = "" } = this.setting;
    return this.own.filter(({ name, type, isGone }) => !isGone && T.isResource(type) && !pinned.includes(name));
  }

  get owned(): Variable[] {
    return [...this.setting.owned, ...this.movable];
  }

  declare(prefix: string, details: Omit<Variable, "name">): string {
    const name = this.program.name(prefix);
    this.own.push({ name, ...details });
    return name;
  }

  /** Most of the references that may now be stale go too. The rest are there to fail. */
  move(resource: Variable): string {
    resource.isGone = true;
    for (const variable of this.variables) {
      if (T.withoutOptionals(variable.type).kind === "reference" && !variable.isUntraced) variable.isGone = true;
      else if (!T.isResource(variable.type) && variable.name !== "self" && pointsAtResource(variable.type))
        variable.isGone = this.random.chance(0.5);
    }
    return resource.name;
  }

  /** The same block, under other conditions. */
  with(change: Partial<Setting>): Scope {
    return new Scope(this.program, { ...this.setting, ...change }, this.#outer, this.own);
  }

  pinning(code: string): Scope {
    return this.with({ pinned: `${this.setting.pinned ?? ""} ${code}` });
  }

  /** Sees nothing but these, so that its code keeps running into the same values. */
  focusedOn(variables: readonly Variable[]): Scope {
    return new Scope(this.program, { ...this.setting, owned: this.owned }, variables);
  }

  block(): Scope {
    return new Scope(this.program, { ...this.setting, owned: this.owned }, this.variables);
  }

  loop(): Scope {
    return this.block().with({ ownedBeforeLoop: this.owned.length });
  }

  /** A function captures no resource. */
  closure({ result, isView }: T.Signature): Scope {
    const captured = this.variables.filter(({ type }) => !T.isResource(type) && !isAttachment(type));
    return new Scope(this.program, { result, isView, owned: [] }, captured);
  }
}

export function isAttachment(type: T.Type): boolean {
  return type.kind === "declared" && type.keyword === "attachment";
}
