// Runs a case's steps on a chain and writes down all that they show. Both ways of running share it.

import { inspect } from "node:util";
import { CadenceError } from "cadence-js/runtime";

/** Each step's `program` is source or a module. */
export function transcriptOf(createChain, steps) {
  const chain = createChain({ bare: !steps.some((step) => step.standard) });
  return steps.map((step) => [`> ${step.path}`, ...linesOf(chain, step), ""].join("\n")).join("\n");
}

function linesOf(chain, step) {
  try {
    const { logs, events, json, value } = perform(chain, step);
    // A deployment ends with the event that announces it, which says nothing about the case.
    const shown = step.kind === "contract" ? events.slice(0, -1) : events;
    return [
      ...logs,
      ...shown.map(({ type, fields }) => `event ${type} ${show(fields)}`),
      ...(json.type === "Void" ? [] : [`result ${show(value)}`]),
    ];
  } catch (error) {
    if (!(error instanceof CadenceError) || error.code === "internal") throw error;
    if (error.diagnostics.length > 0) return error.diagnostics.flatMap((each) => diagnosticLines(each, step.source));
    const frames = error.frames.map(({ name, path, line, column }) => `    at ${name} (${path}:${line}:${column})`);
    const hint = error.hint ? [`  hint: ${error.hint}`] : [];
    return [...error.logs, `failure[${error.code}]: ${error.message.replaceAll("\n", "\\n")}`, ...hint, ...frames];
  }
}

function perform(chain, { kind, program, path, args, signers }) {
  if (kind === "contract") return chain.deploy(program, { path, args, address: "0x01" });
  if (kind === "transaction") return chain.transaction(program, { path, args, signers });
  return chain.script(program, { path, args });
}

function show(value) {
  return inspect(value, { depth: null, breakLength: Number.POSITIVE_INFINITY, compact: true });
}

function diagnosticLines(diagnostic, source) {
  const { severity, code, message, hint, notes = [] } = diagnostic;
  return [
    `${severity}[${code}]: ${message}`,
    ...excerpt(diagnostic, source),
    ...notes.flatMap((note) => [`  note: ${note.message}`, ...excerpt(note, source)]),
    ...(hint ? [`  hint: ${hint}`] : []),
  ];
}

function excerpt({ start, end }, source) {
  const text = source.split("\n")[start.line - 1];
  const width = (end.line === start.line ? end.column : text.length + 1) - start.column;
  return [`${String(start.line).padStart(3)} | ${text}`, `    | ${" ".repeat(start.column - 1)}${"^".repeat(width)}`];
}
