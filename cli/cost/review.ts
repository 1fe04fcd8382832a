// What `cdc run` and `cdc test` do with the costs once everything has run.

import { resolve } from "node:path";
import type { Costs } from "../../testing/cost/data.ts";
import { type CostRow, costRows } from "../../testing/cost/statistics.ts";
import { shownPath } from "../coverage/shown-path.ts";
import { writeText } from "../files/write.ts";
import type { Project } from "../project/project.ts";
import type { Io } from "../shell/io.ts";
import { type Style, styleOf } from "../shell/style.ts";
import { count } from "../shell/text.ts";
import { reportWarning } from "../shell/warning.ts";
import type { CostSettings } from "./options.ts";
import {
  type Comparison,
  compareSnapshots,
  readSnapshot,
  type Snapshot,
  snapshotOf,
  snapshotText,
} from "./snapshot.ts";
import { speedscopeProfile } from "./speedscope.ts";
import { renderTable } from "./table.ts";
import { type CostWarning, costWarnings, renderWarnings } from "./warnings.ts";

/** As `--json` shows them. */
export interface CostFindings {
  readonly warnings: readonly CostWarning[] | undefined;
  readonly report: readonly CostRow[] | undefined;
  readonly check: Comparison | undefined;
}

export class CostReview {
  readonly #settings: CostSettings;
  readonly #project: Project;
  readonly #io: Io;
  readonly #earlier: Snapshot | undefined;

  /** Reads the snapshot now, so that a bad one ends the call before anything runs. */
  constructor(settings: CostSettings, project: Project, io: Io) {
    this.#settings = settings;
    this.#project = project;
    this.#io = io;
    const { check } = settings;
    this.#earlier = check === undefined ? undefined : readSnapshot(resolve(io.cwd, check), check);
  }

  /** Nothing if there is nothing to tell. */
  findingsIn(costs: Costs): CostFindings | undefined {
    const { wantsReport, tolerance } = this.#settings;
    const findings = {
      warnings: costs.costlyRuns.length > 0 ? costWarnings(costs.costlyRuns) : undefined,
      report: wantsReport ? costRows(costs) : undefined,
      check: this.#earlier && compareSnapshots(this.#earlier, snapshotOf(costs.programs, this.#project), tolerance),
    };
    return Object.values(findings).some(Boolean) ? findings : undefined;
  }

  print({ warnings, report, check }: CostFindings, showsTable: boolean): void {
    const { stderr } = this.#io;
    const style = styleOf(this.#io, stderr);
    if (report && showsTable) stderr.write(renderTable(report, style));
    if (warnings) stderr.write(renderWarnings(warnings, style));
    if (check) stderr.write(renderComparison(check, shownPath(this.#settings.check ?? ""), style));
  }

  /** A run that has failed may have left costs out, so it does not replace a snapshot. */
  writeFiles({ programs, stacks }: Costs, hasFailed: boolean): void {
    const { profile, snapshot } = this.#settings;
    const write = (path: string, text: string) => writeText(resolve(this.#io.cwd, path), text, path);
    if (profile !== undefined) write(profile, speedscopeProfile(stacks));
    if (snapshot === undefined) return;
    if (hasFailed) reportWarning({ message: `${snapshot} was not written, since the run has failed` }, this.#io);
    else write(snapshot, snapshotText(snapshotOf(programs, this.#project)));
  }
}

function renderComparison({ ok, tolerance, compared, grown, added }: Comparison, file: string, style: Style): string {
  const renew = `write it again with \`--gas-snapshot ${file}\``;
  if (!ok && compared === 0) return style.problem("error", `${file} has none of the costs of this run`, renew);
  const lacking = `${file} lacks ${count(added.length, "cost")} of this run, such as ${shownPath(added[0] ?? "")}`;
  const warning = added.length > 0 ? style.problem("warning", lacking, renew) : "";
  if (ok) return `${warning}Checked ${count(compared, "cost")} against ${file}: none grew by more than ${tolerance}%\n`;
  const lines = grown.map(({ name, before, after }) => {
    const share = before > 0 ? ` (+${(((after - before) * 100) / before).toFixed(1)}%)` : "";
    return `  ${shownPath(name)}: ${before} -> ${after}${share}\n`;
  });
  const heading = style.heading(
    "error",
    `${count(grown.length, "cost")} grew by more than ${tolerance}% since ${file}`,
  );
  return warning + heading + lines.join("") + style.hint(`if that is meant, ${renew}`);
}
