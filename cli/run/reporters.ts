import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import { numberTypes } from "../../frontend/types/primitives.ts";
import { mainnetFee } from "../../network/fees.ts";
import type { CadenceError } from "../../runtime-js/errors/error.ts";
import { formatNumber } from "../../runtime-js/numbers/numerals.ts";
import type { CostFindings } from "../cost/review.ts";
import { shownPath } from "../coverage/shown-path.ts";
import { shuffleNote } from "../options/chain.ts";
import { renderDiagnostics, type TextLookup } from "../reporting/diagnostics.ts";
import { renderFailure } from "../reporting/failure.ts";
import { readable } from "../reporting/readable.ts";
import { renderValue } from "../reporting/values.ts";
import { type Io, printJson } from "../shell/io.ts";
import { styleOf } from "../shell/style.ts";
import { reportWarning } from "../shell/warning.ts";
import type { Listener, Step } from "./runner.ts";

export interface Reporter extends Listener {
  shuffle(seed: number): void;
  finish(gas: CostFindings | undefined): void;
  fail(error: CadenceError, textOf: TextLookup, gas: CostFindings | undefined): void;
}

export function textReporter(io: Io): Reporter {
  const style = styleOf(io, io.stdout);
  return {
    step(step, { logs, events, json, computation }) {
      // The heading of a deployment says as much as its last event.
      const shown = step.kind === "deployment" ? events.slice(0, -1) : events;
      const details = [
        ...logs.map((log) => `${style.paint("dim", "log:")} ${log}`),
        ...shown.map((event) => `${style.paint("dim", "event:")} ${renderValue(event.json)}`),
      ];
      const lines =
        step.kind === "script"
          ? [...details, ...(json.type === "Void" ? [] : [renderValue(json)])]
          : [style.paint("green", headingOf(step)), ...details.map((line) => `  ${line}`)];
      io.stdout.write(lines.map((line) => `${readable(line)}\n`).join(""));
      if (computation !== undefined)
        io.stderr.write(`${styleOf(io, io.stderr).paint("dim", costOf(step, computation))}\n`);
    },
    note: (text) => io.stdout.write(`${style.paint("dim", text)}\n`),
    warn: (warning) => reportWarning(warning, io),
    warnOfCode: (warnings, textOf) => io.stderr.write(renderDiagnostics(warnings, textOf, styleOf(io, io.stderr))),
    shuffle: (seed) => io.stderr.write(`${shuffleNote(seed)}\n`),
    finish() {},
    fail(error, textOf) {
      io.stderr.write(renderFailure(error, textOf, styleOf(io, io.stderr)));
    },
  };
}

function headingOf(step: Exclude<Step, { kind: "script" }>): string {
  if (step.kind === "deployment") return `Deployed ${step.name} to ${step.address}`;
  return `Sent ${step.path}${step.signers.length > 0 ? `, signed by ${step.signers.join(", ")}` : ""}`;
}

/** It names the file, since the standard error may be read apart from the headings. */
function costOf(step: Step, computation: number): string {
  const fee = feeOf(step, computation)?.replace(/\.?0+$/, "");
  return `  cost of ${shownPath(step.path)}: ${computation} computation, ${fee ? `about ${fee} FLOW` : "no fee"} on mainnet`;
}

/** As a `UFix64`. A script is free. */
function feeOf({ kind }: Step, computation: number | undefined): string | undefined {
  if (kind === "script" || computation === undefined) return undefined;
  return formatNumber(numberTypes.UFix64, mainnetFee(computation));
}

export function jsonReporter(io: Io): Reporter {
  const steps: object[] = [];
  const notes: string[] = [];
  let warnings: Diagnostic[] | undefined;
  let seed: number | undefined;
  return {
    step(step, { logs, events, json, computation }) {
      steps.push({
        ...step,
        logs,
        events: events.map((event) => event.json),
        result: json,
        computation,
        fee: feeOf(step, computation),
      });
    },
    note: (text) => notes.push(text),
    warn: ({ message }) => notes.push(message),
    warnOfCode(found) {
      warnings = [...(warnings ?? []), ...found];
    },
    shuffle(given) {
      seed = given;
    },
    finish: (gas) => printJson(io, { ok: gas?.check?.ok !== false, steps, notes, warnings, seed, gas }),
    fail({ code, message, hint, frames, logs, diagnostics, computation }, _, gas) {
      const error = { code, message, hint, frames, logs, diagnostics, computation };
      printJson(io, { ok: false, steps, notes, warnings, seed, gas, error });
    },
  };
}
