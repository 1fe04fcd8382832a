// Lists the mutants of a contract from its syntax alone. The checker later refuses those that make no sense.

import type { Method } from "../../../codegen/declarations/composites.ts";
import type { SourceFile } from "../../../frontend/source-file.ts";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../../frontend/syntax/walk.ts";
import { accessEdits, authorizationEdits } from "./access.ts";
import { expressionEdits, resultEdits } from "./expressions.ts";
import { type Edit, type Mutant, replacing, type Site } from "./mutant.ts";

/** Where the walk is. */
interface Place {
  readonly site: Site;
  /** Of the innermost function. */
  readonly result: Syntax.TypeAnnotation | undefined;
  /** Whether a statement here is no trigger of its own. */
  readonly keepsTrigger: boolean;
}

/** In the order of the source. */
export function findMutants(file: SourceFile, contract: Syntax.CompositeDeclaration): Mutant[] {
  const finder = new Finder(file);
  finder.composite(contract);
  return [...finder.mutants.values()].sort((left, right) => left.start - right.start || right.end - left.end);
}

class Finder {
  /** Two rules may give the same change, which counts once. */
  readonly mutants = new Map<string, Mutant>();
  readonly #path: string;
  readonly #text: string;

  constructor({ path, text }: SourceFile) {
    this.#path = path;
    this.#text = text;
  }

  composite({ keyword, isInterface, members }: Syntax.CompositeDeclaration): void {
    if (keyword === "event") return;
    for (const member of members) {
      if (member.kind === "Composite") this.composite(member);
      if (member.kind === "Field" || member.kind === "Function") this.#add(accessEdits(member.access, this.#text));
      if (member.kind === "Function" || member.kind === "SpecialFunction") this.#method(member, isInterface);
    }
  }

  #method({ start, parameters, returnType: result, body }: Method, isInInterface: boolean): void {
    const annotations = parameters.map(({ annotation }) => annotation);
    this.#add(authorizationEdits(annotations, this.#text));
    if (!body) return;
    const place = { site: { method: start, trigger: start }, result, keepsTrigger: false };
    const [first, second] = body.statements;
    // Without its only statement, an interface's function has no default any more.
    if (isInInterface && first && !second) this.#add(droppingOf(first));
    this.#body(body, place);
  }

  #body({ preConditions, postConditions, statements }: Syntax.FunctionBody, place: Place): void {
    for (const condition of preConditions) this.#condition(condition, this.#within(condition, place));
    // The arguments of `before` are worked out as the function starts.
    for (const condition of postConditions) this.#condition(condition, { ...place, keepsTrigger: true });
    for (const statement of statements) this.#visit(statement, this.#within(statement, place));
  }

  /** `true` takes the place of a condition, since a function with none at all may conform and convert differently. */
  #condition(node: Syntax.Condition, place: Place): void {
    this.#add(replacing(node, node.kind === "Emit" ? "Emit" : "Condition", "true"), place.site);
    this.#visit(node.kind === "Emit" ? node.invocation : node.test, place);
  }

  /** Leaves out messages and logs, whose wording is not the contract's behaviour. */
  #visit(node: Node, place: Place): void {
    const name = nameOfCallee(node.kind === "ExpressionStatement" ? node.expression : node);
    if (name === "log" || node.kind === "StringTemplate" || node.kind === "Pragma") return;
    this.#add(this.#editsOf(node, place), place.site);
    if (node.kind === "Function" || node.kind === "FunctionExpression") {
      // A closure keeps the code with which it was made, so the trigger is the statement that makes it.
      if (node.body) this.#body(node.body, { site: place.site, result: node.returnType, keepsTrigger: true });
    } else if (node.kind === "Invocation" && (name === "assert" || name === "panic")) {
      const [test] = node.arguments;
      if (test && name === "assert") this.#visit(test.value, place);
    } else {
      forEachChild(node, (child) =>
        this.#visit(child, isStatementOf(node, child) ? this.#within(child, place) : place),
      );
    }
  }

  #within({ start }: Node, place: Place): Place {
    return place.keepsTrigger ? place : { ...place, site: { ...place.site, trigger: start } };
  }

  #editsOf(node: Node, { result }: Place): Edit[] {
    switch (node.kind) {
      case "If":
        return node.test.kind === "Variable" ? [] : replacing(node.test, "Branch", "true", "false");
      case "Guard":
        return node.test.kind === "Variable" ? [] : replacing(node.test, "Condition", "true");
      case "While":
        return replacing(node.test, "Branch", "false");
      case "Return":
        return node.value && result ? resultEdits(node.value, result) : droppingOf(node);
      case "Variable":
      case "Cast":
        return authorizationEdits(node.annotation ? [node.annotation] : [], this.#text);
      case "Invocation":
        return authorizationEdits(node.typeArguments, this.#text);
      default:
        return [...droppingOf(node), ...expressionEdits(node, this.#text)];
    }
  }

  #add(edits: readonly Edit[], site?: Site): void {
    for (const edit of edits) {
      const original = this.#text.slice(edit.start, edit.end);
      const replacement = edit.replacement + original.replace(/[^\n]+/g, "");
      const key = `${edit.start} ${edit.end} ${replacement}`;
      if (replacement === original || this.mutants.has(key)) continue;
      this.mutants.set(key, { ...edit, replacement, path: this.#path, site });
    }
  }
}

function droppingOf(node: Node): Edit[] {
  switch (node.kind) {
    case "ExpressionStatement": {
      const name = nameOfCallee(node.expression);
      return name === "log"
        ? []
        : replacing(node, name === "assert" || name === "panic" ? "Assertion" : "Statement", "");
    }
    case "Emit":
      return replacing(node, "Emit", "");
    case "Return":
      return node.value ? [] : replacing(node, "Statement", "");
    case "Assignment":
    case "Swap":
    case "Remove":
    case "Break":
    case "Continue":
      return replacing(node, "Statement", "");
    default:
      return [];
  }
}

function isStatementOf(parent: Node, child: Node): boolean {
  if (parent.kind === "Switch") return parent.cases.some(({ statements }) => statements.some((each) => each === child));
  return parent.kind === "Block" || (parent.kind === "If" && child.kind === "If");
}

function nameOfCallee(node: Node): string | undefined {
  return node.kind === "Invocation" && node.callee.kind === "Identifier" ? node.callee.text : undefined;
}
