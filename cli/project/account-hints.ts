// `access(account)` depends on where contracts live, and so on the network that a command has chosen.

import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { Span } from "../../frontend/source-file.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import type { Location, Type } from "../../frontend/types/model.ts";
import type { Project } from "./project.ts";

/** Says where both contracts are, and on which network they share an account. */
export function withAccountHint(
  diagnostic: Diagnostic,
  program: CheckedProgram,
  project: Project,
  network: string,
): Diagnostic {
  if (diagnostic.code !== "invalid-access" || !diagnostic.message.includes("`access(account)`")) return diagnostic;
  const [user, owner] = [program.location, ownerOfUse(diagnostic, program)];
  if (!user.name || !user.address || !owner?.name || !owner.address) return diagnostic;
  const placeOf = ({ name = "", address }: Location) => {
    const isUnplaced = project.hasConfiguration && project.contracts.has(name) && !project.addressOf(name, network);
    return `\`${name}\` is at ${address}${isUnplaced ? " (flow.json gives it no address there)" : ""}`;
  };
  const [shared] = project.networksWith([user.name, owner.name], ([one, other]) => one === other);
  const remedy = shared
    ? `they share an account on ${shared}: pass \`-n ${shared}\``
    : "give them one account in flow.json";
  return { ...diagnostic, hint: `on ${network}, ${placeOf(user)} and ${placeOf(owner)}; ${remedy}` };
}

/** The contract that declares the member or the constructor at which the diagnostic points. */
function ownerOfUse({ end }: Diagnostic, { facts, file }: CheckedProgram): Location | undefined {
  const isMarked = (node: Span) => {
    const { line, column } = file.positionAt(node.end);
    return line === end.line && column === end.column;
  };
  for (const [node, { member }] of facts.members) if (isMarked(node)) return locationOf(member.container);
  for (const [node, { location }] of facts.bindings) if (isMarked(node)) return location;
  return undefined;
}

function locationOf(type: Type): Location | undefined {
  return type.kind === "composite" ? type.location : undefined;
}
