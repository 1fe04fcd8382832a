//     fun twice(_ n: Int): Int {        function twice(n) {
//         return add(n, n)                $enter(2);
//     }                                   return $leave(add(n, n));
//                                       }
//
// A function that calls no other cannot deepen the stack by more than one, so it needs no `$enter` and `$leave`.

import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Type } from "../../frontend/types/model.ts";
import { voidType } from "../../frontend/types/primitives.ts";
import { isResource } from "../../frontend/types/properties.ts";
import { isSubtype } from "../../frontend/types/subtyping.ts";
import { callsDeclaredCode, contains } from "../analysis/effects.ts";
import { variablesSeenByPostConditions } from "../analysis/post-conditions.ts";
import { findSharing } from "../analysis/sharing.ts";
import { Context, known } from "../context/context.ts";
import { metered, payment } from "../context/fuel.ts";
import { variable } from "../expressions/variables.ts";
import * as js from "../javascript/builders.ts";
import type { FunctionNode } from "../probes/probes.ts";
import { statements } from "../statements/statement.ts";
import { markSelf } from "../values/emptied.ts";
import { convert } from "../values/transfers.ts";
import { withConditions } from "./conditions.ts";
import { initialized, openInitializer } from "./initializers.ts";

/** A function that calls no other, and costs no more fuel than this, pays none: its caller has paid for the call. */
const FREE_UNITS = 4;

/** An arrow function, so that `this` stays `self`. */
export function closure(outer: Context, node: FunctionNode, name = "<anonymous>"): js.Expression {
  const context = new Context(outer.module, `${outer.frame}.${name}`, outer.receiver);
  const { parameters, body } = functionParts(context, node);
  return js.arrow(parameters, body);
}

export function functionParts(context: Context, node: FunctionNode, body = known(node.body, node)): js.FunctionParts {
  const container = context.receiver?.type;
  // An interface's post-conditions may look at the arguments after the body has run.
  const sharesParameters = container && (container.isInterface || container.conformances.length > 0);
  context.resultType = resultTypeOf(context, node);
  context.sharing = findSharing(context.facts, context.module.callees, node, sharesParameters ? [] : node.parameters);
  const isCounted = contains(node, (part) => callsDeclaredCode(context.facts, part));
  const { calls } = context.probes;
  const finish = (result: js.Expression | undefined): js.Statement[] => {
    const own = context.isInitializer ? initialized(context, node) : result;
    const value = calls ? calls.leave(own) : own;
    const effect = context.isInitializer && result ? [js.statement(result)] : [];
    if (!isCounted) return [...effect, js.returns(value)];
    return [...effect, js.returns(context.callHelper("leave", ...(value ? [value] : [])))];
  };
  return context.names.scoped(() => {
    const parameters = node.parameters.map(({ name }) => context.declare(name));
    const first = context.isInitializer ? openInitializer(context, node) : markSelf(context, node);
    const [steps, units] = metered(context, () => {
      if (body.postConditions.length > 0) return bodyWithResult(context, body, finish);
      context.exit = finish;
      const steps = withConditions(context, body, () => statements(context, body.statements));
      const needsEnd = context.resultType === voidType && (isCounted || context.isInitializer || calls);
      return needsEnd && steps.at(-1)?.type !== "ReturnStatement" ? [...steps, ...finish(undefined)] : steps;
    });
    const opening = isCounted || units > FREE_UNITS ? [payment(context, isCounted ? "enter" : "spend", units)] : [];
    if (calls) opening.push(calls.enter(node, context.frame));
    const hidden = [...opening, ...context.probes.entry(node, context.frame)].map((each) => context.hidden(each));
    return { parameters, body: [...hidden, ...context.preamble(), ...first, ...steps] };
  });
}

function resultTypeOf(context: Context, node: FunctionNode): Type {
  return node.kind === "SpecialFunction" ? voidType : known(context.facts.functionTypes.get(node), node).result;
}

function bodyWithResult(context: Context, body: Syntax.FunctionBody, finish: Context["exit"]): js.Statement[] {
  const result = context.resultType === voidType ? undefined : js.name(context.names.declare("result"));
  const steps = withConditions(context, body, () => [leavableBlock(context, "body", body, result)], result);
  return [...(result ? [js.declare("let", result.name)] : []), ...steps, ...finish(result)];
}

/** Statements in which `return` only leaves the block, having set `result`. */
export function leavableBlock(
  context: Context,
  label: string,
  body: Syntax.FunctionBody,
  result?: js.Assignable,
): js.Statement {
  context.exit = (value) => [
    ...(value ? [js.statement(result ? js.assign(result, value) : value)] : []),
    js.breaks(label),
  ];
  context.outlivingBlock = variablesSeenByPostConditions(context.facts, body);
  for (const name of context.outlivingBlock) context.declare(name);
  const steps = statements(context, body.statements);
  return js.labelled(label, steps.at(-1)?.type === "BreakStatement" ? steps.slice(0, -1) : steps);
}

/** `($body) => function (…) { … }`: puts an interface's conditions around any implementation. */
export function conditionsWrapper(
  context: Context,
  node: FunctionNode,
  conditions: Syntax.FunctionBody,
): js.Expression {
  const taken = new Set(["$body"]);
  context.resultType = resultTypeOf(context, node);
  context.isBeforeInitializer = node.kind === "SpecialFunction";
  context.ownResult = () => {
    taken.add("$ownResult");
    return js.name("$ownResult");
  };
  return context.names.scoped(() => {
    const parameters = node.parameters.map(({ name }) => context.declare(name));
    const result = js.name(context.names.declare("result"));
    const callBody = (): js.Statement[] => {
      const bindings = node.parameters.map(({ name }) => context.bindingOf(name));
      context.movedParameters = new Set(bindings.filter(({ type }) => isResource(type)));
      context.mayHaveMoved = !node.isView;
      context.isBeforeInitializer = false;
      const call = js.invoke(js.name("$body"), "call", [js.self(), ...parameters.map(js.name)]);
      const substitutes = [...variablesSeenByPostConditions(context.facts, conditions)].map((name) =>
        substituteFor(context, node, name),
      );
      return [context.hidden(js.declare("const", result.name, call)), ...substitutes];
    };
    const [steps, units] = metered(context, () => withConditions(context, conditions, callBody, result));
    const { calls } = context.probes;
    const opening = [
      ...context.probes.detour(node, "conditions", Array.from(taken, js.name)),
      payment(context, "spend", units),
      ...(calls ? [calls.enter(node, context.frame)] : []),
    ];
    const end = js.returns(calls ? calls.leave(result) : result);
    const body = [...opening.map((each) => context.hidden(each)), ...context.preamble(), ...steps, end];
    return js.arrow([...taken], js.functionExpression({ parameters, body }));
  });
}

/**
 * The checker lets an interface's post-condition name a variable of the default body. At run time the condition sees
 * only the parameter of that name, and fails if there is none.
 */
function substituteFor(context: Context, { parameters }: FunctionNode, name: Syntax.Name): js.Statement {
  const { type } = context.bindingOf(name);
  const hidden = parameters.find((parameter) => parameter.name.text === name.text)?.name;
  const given = hidden && { value: variable(context, hidden), type: context.bindingOf(hidden).type };
  const value =
    given && isSubtype(given.type, type)
      ? convert(context, given, type)
      : context.callHelper("failOutOfReach", js.literal(name.text));
  return context.at(name, js.declare("const", context.declare(name), value));
}
