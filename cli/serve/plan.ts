// What to deploy, as `flow project deploy` would send it.

import { withAddressImports } from "../../emulator/compiler/import-names.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { Workspace } from "../project/workspace.ts";
import { loadDeployments } from "../run/deployments.ts";
import { declaredParameters } from "../run/signature.ts";
import type { Warn } from "./keys.ts";
import { type Sendable, sendable } from "./sendable.ts";

export interface PlannedContract {
  readonly name: string;
  readonly address: string;
  /** Of its file. */
  readonly path: string;
  /** With an address in each import. The lines are those of the file. */
  readonly code: string;
  /** In JSON-Cadence, for its `init`. */
  readonly args: readonly unknown[];
  /** The types of those, as the contract writes them, and the imports that they may need. */
  readonly parameterTypes: readonly string[];
  readonly imports: readonly string[];
}

/** The project's deployments and what they import, each after its imports. They may have errors. */
export function planDeployments(workspace: Workspace, warn: Warn): PlannedContract[] {
  const configured = loadDeployments(workspace, warn);
  const { project, locator } = workspace;
  return workspace.programs.flatMap((program) => {
    const { name = "", address } = program.location;
    const { path, text } = program.file;
    if (
      !address ||
      !project.sources.find(path) ||
      locator.isStandard(name, address) ||
      locator.isPredeployed(name, address)
    )
      return [];
    const parameterTypes = declaredParameters(program).map(({ annotation }) =>
      text.slice(annotation.start, annotation.end),
    );
    const imports = program.imports.flatMap(({ program: { location } }) =>
      location.address ? `import ${location.name} from ${location.address}` : [],
    );
    return { name, address, path, code: codeOf(program), args: configured.get(program) ?? [], parameterTypes, imports };
  });
}

function codeOf({ file, syntax, imports }: CheckedProgram): string {
  return withAddressImports(file.text, syntax, ({ origin }) => {
    // `import Crypto` is the same on every network.
    if (origin.kind === "identifier" && origin.text === "Crypto") return undefined;
    const { name, address } = imports.find(({ request }) => request.origin === origin)?.program.location ?? {};
    return name && address && address !== origin.text ? { name, address } : undefined;
  });
}

/** The transaction that adds or updates a contract. */
export function deploymentOf(contract: PlannedContract, action: "add" | "update"): Sendable {
  const given = action === "add" ? contract.args : [];
  const names = given.map((_, index) => `, argument${index}`);
  const parameters = names.map((name, index) => `${name}: ${contract.parameterTypes[index] ?? "AnyStruct"}`);
  const lines = [
    ...(given.length > 0 ? new Set(contract.imports) : []),
    `transaction(name: String, code: String${parameters.join("")}) {`,
    "  prepare(account: auth(Contracts) &Account) {",
    `    account.contracts.${action}(name: name, code: code.decodeHex()${names.join("")})`,
    "  }",
    "}",
  ];
  const texts = [contract.name, Buffer.from(contract.code).toString("hex")].map((value) => ({ type: "String", value }));
  return sendable(lines.join("\n"), [...texts, ...given]);
}
