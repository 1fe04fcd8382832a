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

interface Entry {
  readonly name: string;
  readonly constant: Constant;
  isUsed: boolean;
  /** Its only use so far, if the value can stand there. */
  place: { readonly node: Identifier; readonly frequency: Frequency } | undefined;
}

/** Each constant may use those before it. */
export class Constants {
  readonly #entries = new Map<string, Entry>();
  #usesLink = false;
  #entryFunction: string | undefined;
  #frequency: Frequency = "per link";

  has(name: string): boolean {
    return this.#entries.has(name);
  }

  add(name: string, constant: Constant): void {
    this.#entries.set(name, { name, constant, isUsed: false, place: undefined });
  }

  /**
   * Gives the function `link`, in which `code` follows the constants that it needs. `entryFunction` names the one with
   * which a script or a transaction starts.
   */
  bind(code: readonly js.Statement[], entryFunction: string | undefined): js.FunctionParts {
    this.#entryFunction = entryFunction;
    for (const statement of code) this.#visit(statement);
    const prologue: js.Statement[] = [];
    const imports: [string, string][] = [];
    const entries = [...this.#entries.values()];
    for (const { name, constant, isUsed, place } of entries.reverse()) {
      if (constant.kind === "import") continue;
      if (place) {
        const { origin } = place.node;
        Object.assign(place.node, constant.value).origin = origin;
        this.#visitChildren(constant.value, place.frequency);
      } else if (isUsed || constant.kind === "declaration") {
        const statement = isUsed ? js.declare("const", name, constant.value) : js.statement(constant.value);
        prologue.push(constant.kind === "declaration" ? documented(statement, constant) : statement);
        this.#visitChildren(constant.value, "per link");
      }
    }
    for (const { name, constant, isUsed } of entries) {
      if (constant.kind === "import" && isUsed) imports.push([constant.key, name]);
    }
    if (imports.length > 0) prologue.push(js.declare("const", js.destructuring(imports.sort(byKey)), js.name(RUNTIME)));
    return { parameters: this.#usesLink ? [RUNTIME, LINK] : [RUNTIME], body: [...prologue.reverse(), ...code] };
  }

  readonly #visit = (node: js.Node): void => {
    if (node.type === "Identifier") this.#noteUse(node.name, node);
    else if (node.type === "BlockStatement" && node.printed) for (const name of node.printed.names) this.#noteUse(name);
    else this.#visitChildren(node, frequencyInside(node, this.#entryFunction) ?? this.#frequency);
  };

  #visitChildren(parent: js.Node, frequency: Frequency): void {
    const outside = this.#frequency;
    this.#frequency = frequency;
    forEachChild(parent, this.#visit);
    this.#frequency = outside;
  }

  /** Code that is printed already has no `node` to replace. */
  #noteUse(name: string, node?: Identifier): void {
    const entry = this.#entries.get(name);
    if (!entry) {
      this.#usesLink ||= name === LINK;
      return;
    }
    const frequency = this.#frequency;
    entry.place = node && !entry.isUsed && canStandIn(frequency, entry.constant) ? { node, frequency } : undefined;
    entry.isUsed = true;
  }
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

function canStandIn(frequency: Frequency, constant: Constant): boolean {
  return constant.kind === "value" && (frequency === "per link" || (frequency === "per run" && constant.isCheap));
}

function byKey(left: [string, string], right: [string, string]): number {
  return left[0] < right[0] ? -1 : 1;
}
