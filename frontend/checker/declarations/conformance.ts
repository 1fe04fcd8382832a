// Whether a struct, a resource or a contract has all that its interfaces require.

import { fixable, type Hint } from "../../diagnostics/hints.ts";
import type { Span } from "../../source-file.ts";
import { allConformances } from "../../types/conformances.ts";
import { describeAnnotation } from "../../types/identifiers.ts";
import type { CompositeType, Member } from "../../types/model.ts";
import { isInvalid } from "../../types/properties.ts";
import { isSameType } from "../../types/subtyping.ts";
import type { Context } from "../state/context.ts";
import { isIncomplete } from "../state/incomplete-types.ts";
import { listed, show } from "../wording/phrases.ts";
import { describeMember, requirementProblem, siblingProblem } from "./member-compatibility.ts";
import type { Composite } from "./outline.ts";

export function checkConformances(context: Context, composite: Composite): void {
  const { declaration, type } = composite;
  if (type.conformances.length === 0) return;
  const problems = new Set<string>();
  const unmet = new Set<CompositeType>();
  const missing: Member[] = [];
  const faulty = new Map<string, string>();
  const fail = (required: Member, problem: string): void => {
    problems.add(`\`${required.name}\` ${problem}`);
    faulty.set(required.name, problem);
    if (required.container.kind === "composite") unmet.add(required.container);
  };

  for (const [name, requirements] of requirementsByName(type)) {
    const own = type.members.get(name) ?? type.statics.get(name);
    for (const [index, required] of requirements.entries()) {
      const problem = own && requirementProblem(own, required);
      if (problem) fail(required, problem);
      for (const sibling of requirements.slice(0, index)) {
        if (siblingProblem(required, sibling)) fail(required, `is declared differently in ${show(sibling.container)}`);
      }
    }
    const [required] = requirements;
    const defaults = own ? [] : requirements.filter(({ hasImplementation }) => hasImplementation);
    if (defaults.length > 1) reportConflictingDefaults(context, composite, name, defaults);
    // An interface that was not found may have a default implementation.
    const mayInherit = required?.kind === "function" && isIncomplete(context, type);
    if (own || !required || defaults.length > 0 || mayInherit) continue;
    fail(required, "is missing");
    missing.push(required);
  }
  for (const required of allConformances(type)) {
    const problem = initializerProblem(type, required);
    if (!problem) continue;
    problems.add(problem);
    unmet.add(required);
  }
  if (problems.size === 0) return;

  const interfaces = listed([...unmet].map(show), "and");
  context.report(
    "conformance",
    declaration.name,
    `${show(type)} does not conform to ${interfaces}: ${[...problems].join("; ")}`,
    {
      hint: missing.length > 0 ? missingMembersHint(context, declaration, missing) : undefined,
      notes: declaration.members.flatMap((member) => {
        const problem = "name" in member && faulty.get(member.name.text);
        return problem ? [{ message: `this ${problem}`, span: member.name }] : [];
      }),
      details: { type, unmet },
    },
  );
}

function missingMembersHint({ file }: Context, { start, end }: Span, missing: readonly Member[]): Hint {
  const quoted = missing.map((member) => `\`${describeMember(member)}\``);
  const margin = /^[ \t]*/.exec(file.text.slice(file.text.lastIndexOf("\n", start) + 1, start))?.[0] ?? "";
  const step = margin.includes("\t") ? "\t" : "    ";
  const lines = missing.flatMap((member) =>
    member.kind === "function"
      ? [`${describeMember(member)} {`, `${step}panic("not implemented")`, "}"]
      : [describeMember(member)],
  );
  const text = `${lines.map((line) => `\n${margin}${step}${line}`).join("")}\n${margin}`;
  const lastMemberEnd = start + file.text.slice(start, end - 1).trimEnd().length;
  const edits = [{ start: lastMemberEnd, end: end - 1, text }];
  return fixable(`add ${listed(quoted, "and")}`, { title: "Add the missing members", edits });
}

/** The members of all of a type's interfaces, each list in the order of those interfaces. */
export function requirementsByName(type: CompositeType): Map<string, Member[]> {
  const requirements = new Map<string, Member[]>();
  for (const { members } of allConformances(type)) {
    for (const [name, member] of members) {
      const namesakes = requirements.get(name);
      if (namesakes) namesakes.push(member);
      else requirements.set(name, [member]);
    }
  }
  return requirements;
}

function reportConflictingDefaults(
  context: Context,
  { declaration, type }: Composite,
  name: string,
  defaults: Member[],
): void {
  const owners = listed(
    defaults.map(({ container }) => show(container)),
    "and",
  );
  const message = `${owners} each have a default implementation of \`${name}\``;
  context.report("multiple-interface-default-implementations", declaration.name, message, {
    hint: `implement \`${name}\` in ${show(type)}`,
    details: { name, type },
  });
}

/** Initializers must agree exactly, in purity too, but not in labels. A missing one counts as `view init()`. */
function initializerProblem(type: CompositeType, { initializer: required }: CompositeType): string | undefined {
  if (!required) return undefined;
  const { parameters = [], isView = true } = type.initializer ?? {};
  const areAlike =
    isView === required.isView &&
    parameters.length === required.parameters.length &&
    parameters.every(({ type: own }, index) => {
      const other = required.parameters[index]?.type ?? own;
      return isSameType(own, other) || isInvalid(own) || isInvalid(other);
    });
  if (areAlike) return undefined;
  const list = required.parameters.map((parameter) => `${parameter.name}: ${describeAnnotation(parameter.type)}`);
  return `its initializer must be \`${required.isView ? "view " : ""}init(${list.join(", ")})\``;
}
