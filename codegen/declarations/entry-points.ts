//     transaction(n: Int) {               function transaction(n, signer) {
//         prepare(signer: &Account) {}      const self = new Transaction();
//         execute {}                        prepare: {}
//     }                                     execute: {}
//                                         }

import type * as Syntax from "../../frontend/syntax/tree.ts";
import { propertyName } from "../../frontend/types/representation.ts";
import type { EntryPoint } from "../../runtime-js/interface/runtime-interface.ts";
import { contains, isBuiltIn } from "../analysis/effects.ts";
import { findSharing } from "../analysis/sharing.ts";
import { Context, known, type ModuleContext } from "../context/context.ts";
import { variable } from "../expressions/variables.ts";
import * as js from "../javascript/builders.ts";
import { documented } from "../javascript/comments.ts";
import * as runtime from "../linking/runtime.ts";
import { initialization } from "../statements/assignments.ts";
import { withConditions } from "./conditions.ts";
import { slots } from "./definitions.ts";
import { leavableBlock } from "./functions.ts";
import { openInitializer } from "./initializers.ts";

export interface Entry {
  /** The name of the function with which a run starts. */
  readonly name: string;
  readonly statements: js.Statement[];
  readonly properties: { readonly [Key in keyof EntryPoint]: js.Expression };
}

export function scriptEntry(module: ModuleContext, main: Syntax.FunctionDeclaration): Entry {
  const context = new Context(module, "main");
  const { result } = known(module.facts.functionTypes.get(main), main);
  const parameters = parameterSlots(context, main.parameters);
  return {
    name: known(module.variables.get(context.bindingOf(main.name)), main),
    statements: [],
    properties: { parameters, result: context.typeValue(result), main: variable(context, main.name) },
  };
}

export function transactionEntry(module: ModuleContext, node: Syntax.TransactionDeclaration): Entry {
  const type = known(module.facts.declaredTypes.get(node), node);
  if (type.kind !== "composite") throw new Error("a transaction has no composite type");
  const name = module.names.permanent("transaction");
  const context = new Context(module, "transaction", { type, value: () => js.name("self") });
  const signers = node.prepare?.parameters ?? [];
  context.sharing = findSharing(module.facts, module.callees, node, node.parameters);
  const parts = module.names.scoped((): js.FunctionParts => {
    const parameters = [...node.parameters, ...signers].map((parameter) => context.declare(parameter.name));
    const self = module.prologue.declaresClass(type)
      ? [js.declare("const", module.names.declare("self"), js.construct(module.prologue.classOf(type)))]
      : [];
    const steps = [
      ...phase(context, node.prepare),
      ...withConditions(context, node, () => phase(context, node.execute)),
    ];
    // The call stays open until the run ends.
    const opening = module.probes.calls ? [context.hidden(module.probes.calls.enter(node, "transaction"))] : [];
    return { parameters, body: [...opening, ...context.preamble(), ...self, ...steps] };
  });
  const properties = {
    parameters: parameterSlots(context, node.parameters),
    signers: js.array(signers.map((signer) => context.typeValue(context.bindingOf(signer.name).type))),
    main: js.name(name),
  };
  return { name, statements: [documented(js.functionDeclaration(name, parts), node)], properties };
}

/** Importers read a library's variables as they are now. Only the host assigns to them, to go back to a snapshot. */
export function libraryExports(
  context: Context,
  nodes: readonly (Syntax.FunctionDeclaration | Syntax.VariableDeclaration)[],
  initialize: js.Expression | undefined,
): js.Statement {
  const exports = js.accessors(
    nodes.map((node) => ({
      key: propertyName(node.name.text),
      place: variable(context, node.name),
      isWritable: node.kind === "Variable" && !node.isConstant,
    })),
  );
  return js.statement(runtime.callLink("export", exports, ...(initialize ? [initialize] : [])));
}

function phase(context: Context, node: Syntax.SpecialFunctionDeclaration | undefined): js.Statement[] {
  if (!node?.body) return [];
  const { body, name } = node;
  context.frame = name.text;
  context.isInitializer = name.text === "prepare";
  const first = context.isInitializer ? openInitializer(context, node) : [];
  const steps = withConditions(context, body, () => [leavableBlock(context, name.text, body)]);
  context.frame = "transaction";
  context.isInitializer = false;
  return [...context.probes.entry(node, name.text), ...first, ...steps];
}

function parameterSlots(context: Context, parameters: readonly Syntax.Parameter[]): js.Expression {
  return slots(
    context,
    parameters.map(({ name }) => ({ name: name.text, type: context.bindingOf(name).type })),
  );
}

/**
 * Top-level variables get their values in order. But a function may be called for one value and read a later variable,
 * which is then worked out early. So those that follow such a call are lazy.
 */
export function declareVariables(module: ModuleContext, nodes: readonly Syntax.VariableDeclaration[]): js.Statement[] {
  const context = new Context(module, "<top level>");
  let followsCall = false;
  return nodes.map((node) => {
    followsCall ||= contains(node, (part) => part.kind === "Invocation" && !isBuiltIn(module.facts, part.callee));
    if (followsCall) module.lazyVariables.add(context.bindingOf(node.name));
    return documented(js.declare("let", context.declare(node.name)), node);
  });
}

export function initializer(module: ModuleContext, nodes: readonly Syntax.VariableDeclaration[]): js.Expression {
  const cells: js.Statement[] = [];
  const context = new Context(module, "<top level>");
  const steps = nodes.flatMap((node) => {
    const binding = context.bindingOf(node.name);
    const target = variable(context, node.name);
    const assign = (inner: Context): js.Statement[] =>
      inner.withTemporaries(() =>
        initialization(inner, node, binding.type, (value) => inner.at(node, js.statement(js.assign(target, value)))),
      );
    if (target.type === "Identifier") return assign(context);
    const inner = new Context(module, context.frame);
    const body = module.names.scoped(() => assign(inner));
    const cell = js.construct(context.helper("LazyVariable"), [js.arrow([], [...inner.preamble(), ...body])]);
    cells.push(js.statement(js.assign(js.name(known(module.variables.get(binding), node)), cell)));
    return [js.statement(target)];
  });
  return js.functionExpression({ parameters: [], body: [...context.preamble(), ...cells, ...steps] });
}
