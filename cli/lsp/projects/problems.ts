import { type Problem, toProblem } from "../../../editor/service/features/problems.ts";
import { SourceFile } from "../../../frontend/source-file.ts";
import { readSource } from "../../files/sources.ts";
import { hasErrors } from "../../project/diagnostics.ts";
import { configurationProblems } from "./configuration.ts";
import { isConfiguration, type Projects } from "./projects.ts";

/** Of a Cadence file or a `flow.json`, open or not. Only an open file is linted, or a project's warnings would bury its errors. */
export function problemsIn(projects: Projects, path: string): Problem[] {
  const { texts, service } = projects;
  const text = texts.textOf(path);
  if (text === undefined) return [];
  if (isConfiguration(path)) {
    return texts.disk.isFile(path) ? configurationProblems(projects.projectAt(projects.rootOf(path)), text) : [];
  }
  const flaws = texts.savedTextOf(path) === undefined ? [] : readSource(path, path, texts.disk).diagnostics;
  const ofEncoding = flaws.map((flaw) => toProblem(flaw, new SourceFile(text, path)));
  // An editor may be able to read what we cannot.
  if (hasErrors(flaws) && !texts.open.has(path)) return ofEncoding;
  return [...ofEncoding, ...service.problems(path, { lints: texts.open.has(path) })];
}
