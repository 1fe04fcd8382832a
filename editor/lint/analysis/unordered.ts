// Which arrays and loops have the order of a dictionary.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { unwrapOptional } from "../../../frontend/types/properties.ts";
import type { IndexedProgram, Named } from "../../indexing/indexed-program.ts";
import { builtInAccess, reachable } from "./calls.ts";
import { localSources, sourcesAcrossCalls } from "./sources.ts";

type Expression = Syntax.Expression;

export interface UnorderedLoop {
  readonly source: Expression;
  /** The block of a `for`, or the function that `forEachKey` calls. */
  readonly body: Syntax.Block | Syntax.FunctionExpression;
  /** The key or the value of each turn, and the variables that are worked out from it. */
  readonly varying: ReadonlySet<Named>;
}

const orderKeepers = new Set(["reverse", "map", "filter", "concat"]);

/** Whether it is an array that has its order from a dictionary. */
export function isUnordered(program: IndexedProgram, list: Expression): boolean {
  if (kindOf(program, list) !== "array") return false;
  const sources = reachable([list], (node) => {
    const access = builtInAccess(program, node);
    if (access) return orderKeepers.has(access.name) ? [access.receiver] : [];
    if (node.kind === "Invocation") return sourcesAcrossCalls(program, node);
    if (node.kind !== "Identifier") return localSources(program, node);
    return isRearranged(program, node) ? [] : [...localSources(program, node), ...loopsFilling(program, node)];
  });
  return sources.some((node) => {
    const access = builtInAccess(program, node);
    return (
      kindOf(program, node) === "dictionary" ||
      (access?.on.kind === "dictionary" && /^(keys|values)$/.test(access.name))
    );
  });
}

function kindOf(program: IndexedProgram, node: Expression): string | undefined {
  const optional = program.typeOf(node);
  const type = optional && unwrapOptional(optional);
  return (type?.kind === "reference" ? type.referenced : type)?.kind;
}

/** Code that writes to the positions of an array is sorting it. */
function isRearranged(program: IndexedProgram, list: Syntax.Identifier): boolean {
  return program.usesOf(program.named(list)).some((use) => {
    const part = program.parentOf(use);
    const user = part && program.parentOf(part);
    if (part?.kind !== "Index") return builtInAccess(program, part)?.name === "insert";
    return user?.kind === "Swap" || (user?.kind === "Assignment" && user.target === part);
  });
}

/** What the loops go over in which the array is appended to. */
function loopsFilling(program: IndexedProgram, list: Syntax.Identifier): Expression[] {
  return program.usesOf(program.named(list)).flatMap((use) => {
    const isAppend = builtInAccess(program, program.parentOf(use))?.name === "append";
    return (isAppend && program.enclosing(use, "For")?.iterable) || [];
  });
}

export function unorderedLoops(program: IndexedProgram): UnorderedLoop[] {
  const loops: UnorderedLoop[] = [];
  const add = (source: Expression, body: UnorderedLoop["body"], element: Syntax.Name | undefined): void => {
    loops.push({ source, body, varying: varyingIn(program, body, element && program.facts.bindings.get(element)) });
  };
  for (const { iterable, body, element } of program.all("For")) {
    if (kindOf(program, iterable) === "dictionary" || isUnordered(program, iterable)) add(iterable, body, element);
  }
  for (const visitor of program.all("FunctionExpression")) {
    const access = builtInAccess(program, program.parentOf(visitor));
    if (access?.name === "forEachKey") add(access.receiver, visitor, visitor.parameters[0]?.name);
  }
  return loops;
}

function varyingIn(program: IndexedProgram, body: UnorderedLoop["body"], element: Named | undefined): Set<Named> {
  const derivedFrom = (named: Named): (Named | undefined)[] =>
    program.usesOf(named).map((use) => {
      const holder = program.enclosing(use, "Variable", "For", "Block");
      if (!holder || holder.start < body.start || holder.kind === "Block") return undefined;
      return program.facts.bindings.get(holder.kind === "For" ? holder.element : holder.name);
    });
  return new Set(reachable([element], derivedFrom));
}
