// What is wrong in `flow.json`. The commands validate an entry only when they use it, so here each one is used.

import type { Problem } from "../../../editor/service/features/problems.ts";
import type { Span } from "../../../frontend/source-file.ts";
import { standardContracts } from "../../../network/genesis.ts";
import { JsonError } from "../../files/json.ts";
import { entriesOf, type JsonEntry } from "../../files/json-entries.ts";
import type { ContractEntry, Project } from "../../project/project.ts";
import { SettingError } from "../../project/setting.ts";
import { whyUnfetched } from "../../project/unfetched.ts";
import { didYouMean } from "../../shell/text.ts";
import { UsageError } from "../../shell/usage-error.ts";
import { orUsageError } from "./files.ts";
import type { OpenProject } from "./open-project.ts";

interface Finding extends Pick<Problem, "severity" | "message" | "hint"> {
  /** The keys that lead to the value, or an offset. */
  readonly place: readonly string[] | number;
}

export function configurationProblems({ project, network, faults }: OpenProject, text: string): Problem[] {
  const findings = faults.length > 0 ? faults.map(findingOf) : findingsIn(project, network);
  const entries = entriesOf(text);
  const distinct = new Map(findings.map((finding) => [finding.message, finding]));
  return Array.from(distinct.values(), ({ place, ...rest }) => {
    const span = typeof place === "number" ? { start: place, end: place + 1 } : spanOf(place, entries);
    return { ...rest, ...span, code: "usage", notes: [], fixes: [] };
  });
}

function findingsIn(project: Project, network: string): Finding[] {
  const checks = [...project.contracts.values()].flatMap((entry) => [
    () => missingSource(project, entry),
    () => malformedAliases(entry),
  ]);
  return [...checks, () => wrongDeployments(project, network)].flatMap((check) => {
    const found = orUsageError(check);
    return found instanceof UsageError ? findingOf(found) : found;
  });
}

/** Only a warning, since real projects list files that nothing imports. */
function missingSource(project: Project, entry: ContractEntry): Finding[] {
  const { name, file, dependency } = entry;
  const isNeeded = file !== project.root && !(dependency && standardContracts.has(name));
  if (!isNeeded || project.sources.reader.isFile(file)) return [];
  const unfetched = whyUnfetched(file, project);
  const message = unfetched?.cause ?? `there is no file ${project.sources.pathOf(file)}`;
  const place = [dependency ? "dependencies" : "contracts", name, "source"];
  return [{ severity: "warning", message, hint: unfetched?.remedy, place }];
}

function malformedAliases({ aliases }: ContractEntry): Finding[] {
  const addresses = aliases.entries().map(([, alias]) => orUsageError(() => alias.optionalText() && alias.address()));
  return addresses.filter((each) => each instanceof UsageError).map(findingOf);
}

/** Another network's accounts may need variables that are set only where it is deployed to. */
function wrongDeployments(project: Project, network: string): Finding[] {
  const planned = project.deploymentsOn(network);
  return planned.flatMap(({ name, account }, index): Finding[] => {
    project.accountAddress(account);
    if (project.contracts.has(name)) return [];
    const position = planned.slice(0, index).filter((each) => each.account === account).length;
    const message = `\`${name}\` is deployed, but is not under \`contracts\``;
    const place = ["deployments", network, account, String(position)];
    return [{ severity: "warning", message, hint: didYouMean(name, project.contracts.keys()), place }];
  });
}

function findingOf(error: UsageError): Finding {
  const place = error instanceof SettingError ? error.keys : error instanceof JsonError ? error.offset : [];
  const message = error.message.replace(/^flow\.json[:\d]*: /, "");
  return { severity: "error", message, hint: error.hint, place };
}

/** Where the value is absent, that of the nearest key above it. */
function spanOf(keys: readonly string[], entries: readonly JsonEntry[]): Span {
  const wanted = JSON.stringify(keys).toLowerCase();
  const entry = entries.findLast((each) => JSON.stringify(each.keys).toLowerCase() === wanted);
  if (entry) return entry.scalar ?? entry.key ?? entry.start;
  return keys.length > 0 ? spanOf(keys.slice(0, -1), entries) : { start: 0, end: 1 };
}
