//     total = total + rows[i].count      $meter.statement(7, 84606);
//     return rows                        total = Int.add(total, $meter.indexed(rows).get(i).count);
//                                        $meter.statement(8, 5610);
//                                        return $meter.leave($meter.copied(rows));

import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { Span } from "../../frontend/source-file.ts";
import * as js from "../javascript/builders.ts";
import { LINK } from "../linking/runtime.ts";
import { noProbes, type Probes } from "../probes/probes.ts";
import type { Wrapper } from "./charges.ts";
import { chargesOf } from "./statements.ts";
import type { Meter, Tariff } from "./tariff.ts";

/** The name under which the emitted code expects its `Meter`. */
export const METER = "$meter";

export function meteringProbes(program: CheckedProgram, tariff: Tariff): Probes {
  const { file } = program;
  const { statements, turns, operands } = chargesOf(program, tariff);
  const lineOf = ({ start }: Span) => js.literal(file.positionAt(start).line);
  const opening = (node: Span, weight = 0) => [js.statement(count("statement", lineOf(node), js.literal(weight)))];
  return {
    ...noProbes,
    statement: (node) => [
      ...opening(node, statements.get(node)),
      ...(node.kind === "Emit" ? [js.statement(count("event"))] : []),
    ],
    turn: (node) => opening(node, turns.get(node)),
    operand: (node, value) => (operands.get(node) ?? []).reduce(wrapped, value),
    calls: {
      enter: (node, name) => js.statement(count("enter", js.literal(name), js.literal(file.path), lineOf(node))),
      leave: (result) => count("leave", ...(result ? [result] : [])),
    },
  };
}

function wrapped(value: js.Expression, { method, given }: Wrapper): js.Expression {
  const user = method === "contract" ? [js.name(LINK)] : [];
  return js.invoke(js.name(METER), method, [...user, ...(given === undefined ? [] : [js.literal(given)]), value]);
}

function count(method: keyof Meter<unknown, unknown>, ...values: js.Expression[]): js.Expression {
  return js.invoke(js.name(METER), method, values);
}
