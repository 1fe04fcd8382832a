// The names that a module binds before its code. The translation asks for more than it ends up using, since it drops
// some of what it builds. So they are written last, from the finished code:
//
//   - a name that the code does not use is left out;
//   - a value that is used once is written where it is used, unless it would then be worked out again and again.

import type { Identifier } from "estree";
import * as js from "../javascript/builders.ts";
import { documented } from "../javascript/comments.ts";
import { forEachChild } from "../javascript/walk.ts";
import { LINK, RUNTIME } from "./runtime.ts";

export type Constant =
  /** A property of the runtime. */
  | { readonly kind: "import"; readonly key: string }
  /** Working it out has an effect, and so happens in its turn even if nothing uses the result. */
  | { readonly kind: "declaration"; readonly value: js.Expression; readonly documentation: string | undefined }
  /** A cheap one cannot fail, and costs no more than reading a field. */
  | { readonly kind: "value"; readonly value: js.Expression; readonly isCheap: boolean };

/** How often a piece of code runs. */
type Frequency = "per link" | "per run" | "repeatedly";

interface Use {
  readonly node: Identifier;
  readonly frequency: Frequency;
}

/**
 * Gives the function `link`, in which `code` follows the constants that it needs. Each constant may use those before
 * it. `entry` names the function with which a script or a transaction starts.
 */
export function bindConstants(
  constants: ReadonlyMap<string, Constant>,
  code: readonly js.Statement[],
  entry: string | undefined,
): js.FunctionParts {
  const uses = new Map<string, Use[]>([[LINK, []]]);
  for (const name of constants.keys()) uses.set(name, []);
  let frequency: Frequency = "per link";
  const visit = (node: js.Node): void => {
    if (node.type === "Identifier") uses.get(node.name)?.push({ node, frequency });
    else noteUses(node, frequencyInside(node, entry) ?? frequency);
  };
  const noteUses = (parent: js.Node, inside: Frequency): void => {
    const outside = frequency;
    frequency = inside;
    forEachChild(parent, visit);
    frequency = outside;
  };
  for (const statement of code) visit(statement);

  const prologue: js.Statement[] = [];
  for (const [name, constant] of [...constants].reverse()) {
    if (constant.kind === "import") continue;
    const [use, ...otherUses] = uses.get(name) ?? [];
    if (use && otherUses.length === 0 && canStandAt(use, constant)) {
      const { origin } = use.node;
      Object.assign(use.node, constant.value).origin = origin;
      noteUses(constant.value, use.frequency);
    } else if (use || constant.kind === "declaration") {
      const statement = use ? js.declare("const", name, constant.value) : js.statement(constant.value);
      prologue.push(constant.kind === "declaration" ? documented(statement, constant) : statement);
      noteUses(constant.value, "per link");
    }
  }

  const isUsed = (name: string): boolean => Boolean(uses.get(name)?.length);
  const imports: [string, string][] = [];
  for (const [name, constant] of constants)
    if (constant.kind === "import" && isUsed(name)) imports.push([constant.key, name]);
  if (imports.length > 0) prologue.push(js.declare("const", js.destructuring(imports.sort(byKey)), js.name(RUNTIME)));
  return { parameters: isUsed(LINK) ? [RUNTIME, LINK] : [RUNTIME], body: [...prologue.reverse(), ...code] };
}

function frequencyInside(node: js.Node, entry: string | undefined): Frequency | undefined {
  switch (node.type) {
    case "FunctionDeclaration":
      return node.id?.name === entry ? "per run" : "repeatedly";
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "WhileStatement":
    case "ForOfStatement":
      return "repeatedly";
    default:
      return undefined;
  }
}

function canStandAt({ frequency }: Use, constant: Constant): boolean {
  return constant.kind === "value" && (frequency === "per link" || (frequency === "per run" && constant.isCheap));
}

function byKey(left: [string, string], right: [string, string]): number {
  return left[0] < right[0] ? -1 : 1;
}
