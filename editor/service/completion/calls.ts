// The call that the cursor is in: its signature, and the label that comes next.

import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import type { Span } from "../../../frontend/source-file.ts";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../../frontend/syntax/walk.ts";
import { constructedBy, unwrapOptional } from "../../../frontend/types/properties.ts";
import { writeFunction, writeParameters } from "../descriptions/declarations.ts";
import { documentationOf } from "../descriptions/documentation.ts";
import type { Analysis } from "../programs/programs.ts";
import { calleeOf } from "../symbols/occurrences.ts";
import { type Completion, plainCompletion } from "./completion.ts";
import { PLACEHOLDER } from "./typed-word.ts";

export interface Signature {
  /** Cadence. */
  readonly declaration: string;
  /** Where each parameter stands in `declaration`. */
  readonly parameters: readonly Span[];
  /** The index of the argument that the cursor is in. There may be no such parameter. */
  readonly argument: number;
  readonly documentation: string | undefined;
}

export function signatureAt({ program, document }: Analysis, offset: number): Signature | undefined {
  const { text } = document.file;
  // A call that is still open reaches over the white space after it, up to the cursor.
  const typedTo = text.slice(0, offset).trimEnd().length;
  const isAround = (call: Syntax.Invocation): boolean => {
    const isClosed = text[call.end - 1] === ")" && call.end !== call.arguments.at(-1)?.end;
    const open = text.indexOf("(", (call.typeArguments.at(-1) ?? call.callee).end);
    return open >= 0 && open < offset && (isClosed ? offset < call.end : typedTo <= call.end);
  };
  const call = callsAt(program.syntax, typedTo, offset).findLast(isAround);
  const called = call && calledBy(program, call);
  if (!call || !called) return undefined;

  const { name, type, parameterNames, subject } = called;
  const whole = writeFunction(name, type, parameterNames);
  const declaration = constructedBy(type) ? whole.slice(whole.indexOf(`fun ${name}`) + "fun ".length) : whole;
  let end = declaration.indexOf("(");
  const parameters = writeParameters(type, parameterNames).map((parameter) => {
    const start = declaration.indexOf(parameter, end + 1);
    end = start + parameter.length;
    return { start, end };
  });
  const passed = call.arguments.filter((each) => text.slice(each.end, offset).includes(",")).length;
  const argument = type.traits?.isVariadic ? Math.min(passed, parameters.length - 1) : passed;
  return { declaration, parameters, argument, documentation: subject && documentationOf(program, subject) };
}

/** The label of the argument that the placeholder starts, if it needs one. */
export function labelCompletions(program: CheckedProgram, word: Span): Completion[] {
  const call = callsAt(program.syntax, word.start, word.start).at(-1);
  const index = call?.arguments.findIndex(({ start }) => start === word.start) ?? -1;
  const called = call && calledBy(program, call);
  const label = called?.subject?.labels?.[index];
  if (!call || !called || label === undefined) return [];
  const hasColon = call.arguments[index]?.label?.text === PLACEHOLDER;
  const declaration = writeParameters(called.type, called.parameterNames)[index];
  return [
    { ...plainCompletion(word, `${label}:`, "argument label"), text: hasColon ? label : `${label}: `, declaration },
  ];
}

/** Those that touch the text between the two offsets, the outermost first. */
function callsAt(node: Node, from: number, to: number, calls: Syntax.Invocation[] = []): Syntax.Invocation[] {
  if (node.end < from || node.start > to) return calls;
  if (node.kind === "Invocation") calls.push(node);
  forEachChild(node, (child) => callsAt(child, from, to, calls));
  return calls;
}

/** A function that is the value of some expression has a type, but no name and no labels. */
function calledBy(program: CheckedProgram, call: Syntax.Invocation) {
  const subject = calleeOf(program, call);
  const written = program.facts.expressionTypes.get(call.callee);
  const type = written && unwrapOptional(written);
  if (type?.kind !== "function") return undefined;
  return { subject, type, name: subject?.name ?? "", parameterNames: subject?.parameterNames };
}
