// What the plugins share: one `.cdc` file to one module, with its imports resolved as the commands do.

import { basename, dirname, resolve } from "node:path";
import { generateModule } from "../../codegen/module.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import { cadenceFilesIn, findUpwards } from "../files/find.ts";
import type { Source } from "../files/sources.ts";
import { hasErrors } from "../project/diagnostics.ts";
import { Project } from "../project/project.ts";
import { Workspace } from "../project/workspace.ts";
import { renderDiagnostics } from "../reporting/diagnostics.ts";
import { Style } from "../shell/style.ts";
import { UsageError } from "../shell/usage-error.ts";
import type { PluginOptions } from "./options.ts";

export const CADENCE_FILE = /\.cdc$/;

export interface Problem {
  readonly severity: Diagnostic["severity"];
  readonly message: string;
  readonly hint: string | undefined;
  /** As the commands would print it. */
  readonly report: string;
  /** Absent where the fault is not in Cadence. `line` counts from 1, `column` from 0. */
  readonly place?: { file: string; line: number; column: number; length: number; lineText: string };
}

export interface Loaded {
  /** Absent where a problem is an error. The map's source is relative to the file's folder. */
  readonly module: { readonly code: string; readonly map: string } | undefined;
  readonly problems: readonly Problem[];
  /** The files whose change may change the result. Some may not exist yet. */
  readonly inputs: readonly string[];
}

const plain = new Style(false);

/** `flow.json` is looked for from `root` up, and then from the file up. Frames name files relative to `cwd`. */
export function loadModule(file: string, root: string, options: PluginOptions, cwd = root): Loaded {
  const configuration = options.configPath
    ? resolve(root, options.configPath)
    : (findUpwards(root, "flow.json") ?? findUpwards(dirname(file), "flow.json"));
  const configPaths = configuration ? [configuration] : [];
  const inputs = new Set([file, ...configPaths]);
  try {
    const project = new Project({ cwd, env: process.env, configPaths });
    const source = project.sources.read(file);
    const workspace = workspaceFor(source, project, project.chooseNetwork(options.network), root);
    const program = workspace.load(source);
    const { diagnostics } = workspace;
    for (const each of workspace.locator.consulted) inputs.add(each);
    return {
      module: hasErrors(diagnostics) ? undefined : generateModule(program, basename(file)),
      problems: diagnostics.map((diagnostic) => problemOf(diagnostic, workspace)),
      inputs: [...inputs],
    };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const { message, hint } = error;
    const problem = { severity: "error", message, hint, report: plain.problem("error", message, hint) } as const;
    return { module: undefined, problems: [problem], inputs: [...inputs] };
  }
}

/** An import may mean any contract of the project, as under `cdc build`. They are all read only if an import fails. */
function workspaceFor(source: Source, project: Project, network: string, root: string): Workspace {
  const alone = new Workspace(project, { network, named: [source] });
  alone.load(source);
  if (!alone.diagnostics.some(({ code }) => code === "imported-program" || code === "not-exported")) return alone;
  const contracts = cadenceFilesIn(project.hasConfiguration ? project.root : root)
    .map((file) => project.sources.read(file))
    .filter((each) => each !== source && /\bcontract\b/.test(each.text));
  return new Workspace(project, { network, named: [source, ...contracts] });
}

function problemOf(diagnostic: Diagnostic, { project, textOf }: Workspace): Problem {
  const { severity, message, hint, path, start, end } = diagnostic;
  const lineText = textOf(path)?.split("\n")[start.line - 1] ?? "";
  const length = (end.line === start.line ? end.column : lineText.length + 1) - start.column;
  const place = { file: project.sources.fileOf(path), line: start.line, column: start.column - 1, length, lineText };
  return { severity, message, hint, place, report: renderDiagnostics([diagnostic], textOf, plain) };
}

export function reportOf(problems: readonly Problem[]): string {
  return problems
    .map(({ report }) => report)
    .join("")
    .trimEnd();
}
