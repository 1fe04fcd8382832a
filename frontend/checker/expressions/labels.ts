// The number of a call's arguments, and their labels.

import { fixable, insert, remove, replace } from "../../diagnostics/hints.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { describeAnnotation } from "../../types/identifiers.ts";
import type { FunctionType } from "../../types/model.ts";
import type { Binding } from "../checked-program.ts";
import type { Context } from "../state/context.ts";
import { counted } from "../wording/phrases.ts";
import { calleeName } from "./arguments.ts";

/** Labels belong to a declaration, so a function that is called through a variable has none. */
function labelsOf(context: Context, { callee }: Syntax.Invocation): Binding["labels"] {
  if (callee.kind === "Identifier") return context.facts.bindings.get(callee)?.labels;
  return callee.kind === "Member" ? context.facts.members.get(callee)?.member.labels : undefined;
}

/**
 * For each argument, the index of the parameter that it is meant for, if any. That is the argument's own index, unless
 * the labels show that one is missing, surplus or out of order. Then the labels decide, so that the other arguments are
 * not reported as mismatches too.
 */
export function intendedParameters(context: Context, node: Syntax.Invocation): (number | undefined)[] {
  const labels = labelsOf(context, node) ?? [];
  const found = node.arguments.map(({ label }, index) =>
    !label || label.text === labels[index] ? index : labels.indexOf(label.text),
  );
  const isShifted = found.some((intended, index) => intended >= 0 && intended !== index);
  return found.map((intended, index) => (!isShifted ? index : intended >= 0 ? intended : undefined));
}

/** Returns whether the count is right. */
export function checkArgumentCount(context: Context, node: Syntax.Invocation, callee: FunctionType): boolean {
  const given = node.arguments.length;
  const most = callee.parameters.length;
  const least = callee.traits?.requiredArguments ?? most;
  if (given >= least && (given <= most || callee.traits?.isVariadic)) return true;
  const isShort = given < least;
  const bound = least === most ? "" : isShort ? "at least " : "at most ";
  const message = `${calleeName(node)} takes ${bound}${counted(isShort ? least : most, "argument")}, but gets ${given}`;
  const labels = labelsOf(context, node);
  const parameters = callee.parameters.map((type, index) => {
    const label = labels?.[index];
    return `${label ? `${label}: ` : ""}${describeAnnotation(type)}`;
  });
  context.report(isShort ? "insufficient-arguments" : "excessive-arguments", node, message, {
    hint: most > 0 ? `its parameters are \`(${parameters.join(", ")})\`` : undefined,
    details: { expected: isShort ? least : most, actual: given },
  });
  return false;
}

export function checkLabels(context: Context, node: Syntax.Invocation): void {
  const labels = labelsOf(context, node);
  if (!labels) return;
  for (let index = 0; index < labels.length; index++) {
    const argument = node.arguments[index];
    const wanted = labels[index];
    if (!argument || argument.label?.text === wanted) continue;
    const which = `argument ${index + 1} of ${calleeName(node)}`;
    if (!argument.label) {
      context.report("missing-argument-label", argument.value, `${which} needs its label`, {
        hint: fixable(`write \`${wanted}:\` before it`, insert(argument.start, `${wanted}: `)),
        details: { name: wanted ?? "" },
      });
    } else if (wanted === undefined) {
      context.report("incorrect-argument-label", argument.label, `${which} takes no label`, {
        hint: fixable(
          `remove \`${argument.label.text}:\``,
          remove(context.file, { start: argument.start, end: context.file.text.indexOf(":", argument.label.end) + 1 }),
        ),
        details: { expected: wanted, actual: argument.label.text },
      });
    } else {
      const message = `${which} needs the label \`${wanted}\`, not \`${argument.label.text}\``;
      const isMisplaced = labels.includes(argument.label.text);
      const order = labels.map((label) => `${label ?? "_"}:`).join(" ");
      context.report("incorrect-argument-label", argument.label, message, {
        hint: isMisplaced
          ? `arguments go in the order of the parameters: \`(${order})\``
          : fixable(`write \`${wanted}:\``, replace(argument.label, wanted)),
        details: { expected: wanted, actual: argument.label.text },
      });
      if (isMisplaced) return;
    }
  }
}
