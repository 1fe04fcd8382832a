// Which contracts a call means.

import { realpathSync } from "node:fs";
import { contractsOf } from "../../codegen/analysis/description.ts";
import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import { standardAddress } from "../../network/genesis.ts";
import type { Judge } from "../../testing/mutate/judge.ts";
import type { Subject } from "../../testing/mutate/subject.ts";
import { cadenceFilesIn } from "../files/find.ts";
import { kindOf } from "../files/read.ts";
import type { Project } from "../project/project.ts";
import type { Call } from "../shell/call.ts";
import type { Option } from "../shell/command.ts";
import { UsageError } from "../shell/usage-error.ts";
import { reportWarning } from "../shell/warning.ts";

export const contractOption: Option = {
  name: "contract",
  value: "FILE",
  help: "Mutate this file or folder; may repeat (default: the `contracts` of flow.json)",
};

/** Gives paths, one for each file. */
export function contractsToMutate(call: Call, project: Project): string[] {
  const named = call.list(contractOption.name);
  if (named.length === 0 && call.text(contractOption.name) !== undefined) {
    throw new UsageError("`--contract` needs a value: FILE");
  }
  const files = named.length > 0 ? named.flatMap((path) => contractsAt(path, project)) : ownContractsOf(project);
  if (files.length === 0) {
    throw new UsageError(
      "there is no contract to mutate",
      "list it under `contracts` in flow.json, or pass `--contract`",
    );
  }
  return [...new Map(files.map((file) => [realpathSync.native(file), project.sources.pathOf(file)])).values()].sort();
}

/** Of those that were not named, it leaves out unused copies of standard contracts, and warns of broken ones. */
export function subjectsToJudge(judge: Judge, project: Project, call: Call): Subject[] {
  const areNamed = call.text(contractOption.name) !== undefined;
  return [...judge.subjects.values()].filter((subject) => {
    const { path } = subject;
    const names = project.contractsIn(project.sources.fileOf(path)).map(({ name }) => name);
    if (!areNamed && !judge.isUsed(subject) && names.some((name) => standardAddress("testing", name))) return false;
    if (judge.canJudge(subject)) return true;
    const [message, hint] = [`${path} does not type-check`, `\`cdc check --network testing ${path}\` says why`];
    if (areNamed) throw new UsageError(message, hint);
    reportWarning({ message: `${message}, so it is not mutated`, hint }, call.io);
    return false;
  });
}

/** Real projects list files that do not exist. */
function ownContractsOf({ contracts }: Project): string[] {
  const own = [...contracts.values()].filter(({ dependency, file }) => !dependency && kindOf(file) === "file");
  return own.map(({ file }) => file);
}

function contractsAt(path: string, { sources, contracts }: Project): string[] {
  const file = sources.fileOf(path);
  const kind = kindOf(file);
  if (!kind) {
    const listed = contracts.get(path)?.file;
    throw new UsageError(`there is no file or folder ${path}`, listed && `did you mean ${sources.pathOf(listed)}?`);
  }
  const hasContract = (each: string) => contractsOf(parse(new SourceFile(sources.read(each).text, each)).program)[0];
  const found = (kind === "file" ? [file] : cadenceFilesIn(file)).filter(hasContract);
  if (found.length === 0) throw new UsageError(`there is no contract in ${path}`);
  return found;
}
