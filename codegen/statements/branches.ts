//     if let coin = find() { … }      const coin = find();
//                                     if (coin !== null) { … }

import type * as Syntax from "../../frontend/syntax/tree.ts";
import { optionalOf } from "../../frontend/types/constructors.ts";
import { canBeNil } from "../../frontend/types/representation.ts";
import type { Context } from "../context/context.ts";
import { nameFor } from "../context/temporary-names.ts";
import { expression, operand } from "../expressions/expression.ts";
import { equality, identityOf, isComparedByIdentity } from "../expressions/operators.ts";
import * as js from "../javascript/builders.ts";
import { usedAfter } from "../values/emptied.ts";
import { unwrap } from "../values/forms.ts";
import type { Operand } from "../values/operand.ts";
import { initialization } from "./assignments.ts";
import { statement, statements } from "./statement.ts";

interface Test {
  readonly setup: js.Statement[];
  readonly condition: js.Expression;
  /** Declares the bound name, where it cannot be the optional itself. */
  readonly bind: () => js.Statement[];
}

function testOf(context: Context, owner: Syntax.IfStatement | Syntax.GuardStatement): Test {
  const node = owner.test;
  const decision = (value: js.Expression) => context.probes.decision(owner, value);
  if (node.kind !== "Variable") return { setup: [], condition: decision(expression(context, node)), bind: () => [] };
  const { type } = context.bindingOf(node.name);
  const local = context.declareLocal(node.name, node.isConstant);
  const name = canBeNil(type) ? context.names.declare(`$${node.name.text}`) : local.name;
  const isDirect = name === local.name;
  const store = isDirect ? local.as : (value: js.Expression) => js.declare("const", name, value);
  return {
    setup: initialization(context, node, optionalOf(type), store),
    condition: decision(js.not(js.isNull(js.name(name)))),
    bind: () => (isDirect ? [] : [local.as(unwrap(context, js.name(name), type))]),
  };
}

export function ifStatement(context: Context, node: Syntax.IfStatement): js.Statement[] {
  const { whenTrue, whenFalse } = node;
  const { setup, condition, bind } = testOf(context, node);
  const consequent = context.names.scoped(() => [...bind(), ...statements(context, whenTrue.statements)]);
  if (!whenFalse) return [...setup, js.branch(condition, js.block(consequent))];
  const alternate =
    whenFalse.kind === "If"
      ? context.names.scoped(() => statement(context, whenFalse))
      : statements(context, whenFalse.statements);
  const isChained = whenFalse.kind === "If" && alternate.length === 1;
  return [...setup, js.branch(condition, js.block(consequent), isChained ? alternate[0] : js.block(alternate))];
}

export function guardStatement(context: Context, node: Syntax.GuardStatement): js.Statement[] {
  const { setup, condition, bind } = testOf(context, node);
  return [...setup, js.branch(js.not(condition), js.block(statements(context, node.otherwise.statements))), ...bind()];
}

/** Where `===` does not decide, each case is a test of its own, in `switch (true)`. */
export function switchStatement(context: Context, node: Syntax.SwitchStatement): js.Statement[] {
  const candidates = node.cases.flatMap(({ value }) => value ?? []);
  const subject = usedAfter(context, operand(context, node.subject), node.subject, candidates);
  const isPlain = node.cases.every(({ value }) => !value || isComparedByIdentity(subject, context.typeOf(value)));
  const name = isPlain ? undefined : context.names.declare(`$${nameFor(context, node.subject)}`);
  const testFor = (candidate: Operand): js.Expression => {
    if (!name) return identityOf(candidate);
    return equality(
      context,
      { value: js.name(name), type: subject.type, mayBeEmptied: subject.mayBeEmptied === true },
      candidate,
    );
  };
  const cases = node.cases.map(({ value, statements: body }) => {
    const test = value && testFor(operand(context, value));
    const steps = statements(context, body);
    const block = js.block(js.endsInJump(steps) ? steps : [...steps, js.breaks()]);
    return { type: "SwitchCase" as const, test, consequent: [block] };
  });
  if (!name) return [{ type: "SwitchStatement", discriminant: identityOf(subject), cases }];
  return [js.declare("const", name, subject.value), { type: "SwitchStatement", discriminant: js.literal(true), cases }];
}
