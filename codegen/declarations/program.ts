// A module's `link` function: the prologue, classes and functions, definitions, and the entry point.

import type * as Syntax from "../../frontend/syntax/tree.ts";
import { type CompositeType, isLibrary } from "../../frontend/types/model.ts";
import { describeProgram } from "../analysis/description.ts";
import { usesSelf } from "../analysis/effects.ts";
import { Context, known, type ModuleContext } from "../context/context.ts";
import * as js from "../javascript/builders.ts";
import { documented } from "../javascript/comments.ts";
import { classOf, methodsOf } from "./composites.ts";
import { definitionOf } from "./definitions.ts";
import {
  declareVariables,
  type Entry,
  initializer,
  libraryExports,
  scriptEntry,
  transactionEntry,
} from "./entry-points.ts";
import { functionParts } from "./functions.ts";

interface Composite {
  readonly node: Syntax.CompositeDeclaration | Syntax.TransactionDeclaration;
  readonly type: CompositeType;
  readonly className: string | undefined;
}

export function linkFunction(module: ModuleContext): js.FunctionParts {
  const { declarations } = module.program.syntax;
  const top = new Context(module, "<top level>");
  // Every top-level name is chosen before any local one, so that of two equal names the local one is renamed.
  const composites = declarations.flatMap((node) => declareTypes(module, node));
  const functions = declarations.filter((node) => node.kind === "Function");
  const functionNames = functions.map(({ name }) => top.declare(name));
  const variables = declarations.filter((node) => node.kind === "Variable");
  const body = [
    ...declareVariables(module, variables),
    ...composites.flatMap((composite) => translateComposite(module, composite)),
    ...functions.map((node, index) => {
      const translate = () => topLevelFunction(module, node, functionNames[index] ?? "");
      // The entry point stays a tree, since constants may yet be written into it.
      return node.name.text === "main" ? translate() : module.printedAhead(translate);
    }),
  ];
  const entry = entryPointOf(module, functions);
  const initialize = () => (variables.length > 0 ? initializer(module, variables) : undefined);
  if (entry) body.push(...entry.statements, js.returns(js.record({ initialize: initialize(), ...entry.properties })));
  if (isLibrary(module.program.location)) body.push(libraryExports(top, [...functions, ...variables], initialize()));
  return module.prologue.linkFunction(body, entry?.name);
}

function topLevelFunction(module: ModuleContext, node: Syntax.FunctionDeclaration, name: string): js.Statement {
  const context = new Context(module, node.name.text);
  return context.at(node.name, documented(js.functionDeclaration(name, functionParts(context, node)), node));
}

function declareTypes(module: ModuleContext, node: Syntax.Declaration): Composite[] {
  if (node.kind === "Entitlement" || node.kind === "EntitlementMapping") {
    module.prologue.declareType(known(module.facts.declaredTypes.get(node), node), node.documentation);
  }
  if (node.kind !== "Composite" && node.kind !== "Transaction") return [];
  const type = known(module.facts.declaredTypes.get(node), node);
  if (type.kind !== "composite" || (node.kind === "Transaction" && !usesSelf(module.facts, node))) return [];
  module.prologue.declareType(type);
  const hasClass = !type.isInterface && type.keyword !== "event" && type.keyword !== "enum";
  const own = { node, type, className: hasClass ? module.prologue.declareClass(type) : undefined };
  return node.kind === "Composite" ? [...node.members.flatMap((member) => declareTypes(module, member)), own] : [own];
}

function translateComposite(module: ModuleContext, { node, type, className }: Composite): js.Statement[] {
  const declaration = node.kind === "Composite" ? node : undefined;
  const definition = definitionOf(module, type, className, declaration);
  if (!className) return [documented(definition, node)];
  const code = classOf(module, type, className, declaration ? methodsOf(declaration) : []);
  return [declaration ? documented(code, declaration) : code, definition];
}

function entryPointOf(module: ModuleContext, functions: readonly Syntax.FunctionDeclaration[]): Entry | undefined {
  const { kind } = describeProgram(module.program);
  const main = functions.find(({ name }) => name.text === "main");
  if (kind === "script" && main) return scriptEntry(module, main);
  const transaction = module.program.syntax.declarations.find((node) => node.kind === "Transaction");
  return kind === "transaction" && transaction ? transactionEntry(module, transaction) : undefined;
}
