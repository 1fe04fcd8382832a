// What a rename means for `flow.json`, which the service does not know.

import { join } from "node:path";
import { type Renaming, wordsIn } from "../../../editor/service/rename/rename.ts";
import type { Refusal } from "../../../editor/service/rename/subject.ts";
import { entriesOf, type JsonEntry, type JsonToken } from "../../files/json-entries.ts";
import type { Projects } from "./projects.ts";

/** A contract gets its new name in each `flow.json` that lists its file. Any other mention there is only reported. */
export function renameInProjects(
  projects: Projects,
  path: string,
  offset: number,
  newName: string,
): Renaming | Refusal {
  const renaming = projects.service.rename(path, offset, newName);
  if ("refusal" in renaming || renaming.isLocal) return renaming;
  const { oldName, contractPath } = renaming;
  const [edits, mentions] = [new Map(renaming.edits), [...renaming.mentions]];
  for (const root of new Set(Array.from(renaming.edits.keys(), (each) => projects.rootOf(each)))) {
    const configuration = join(root, "flow.json");
    const text = projects.texts.textOf(configuration) ?? "";
    const { project, faults } = projects.projectAt(root);
    if (contractPath && faults.length > 0)
      return { refusal: "a contract cannot be renamed while flow.json has errors" };
    const isListed = contractPath !== undefined && project.contracts.get(oldName)?.file === contractPath;
    const names = isListed ? entriesOf(text).flatMap((entry) => contractNameIn(entry) ?? []) : [];
    const own = names.filter((token) => token.text === `"${oldName}"`);
    const changes = own.map(({ start, end }) => ({ start: start + 1, end: end - 1, text: newName }));
    if (changes.length > 0) edits.set(configuration, changes);
    const left = wordsIn(text, oldName).filter((word) => !changes.some(({ start }) => start === word.start));
    mentions.push(...left.map((word) => ({ ...word, path: configuration })));
  }
  return { ...renaming, edits, mentions };
}

function contractNameIn({ keys, key, scalar }: JsonEntry): JsonToken | undefined {
  const [section, ...rest] = keys.map((each) => each.toLowerCase());
  if (section === "contracts") return rest.length === 1 ? key : rest[1] === "canonical" ? scalar : undefined;
  // Below a network and an account, each item is a name, or an object with one.
  const isDeployed = section === "deployments" && (rest.length === 3 || (rest.length === 4 && rest[3] === "name"));
  return isDeployed ? scalar : undefined;
}
