// Brings the chain in line with the project: at the start, and under `--watch` after each change.

import { accountExists } from "../../server/execution/accounts.ts";
import type { KnownAccount } from "../../server/model/keys.ts";
import type { Service } from "../../server/service/service.ts";
import type { Workspace } from "../project/workspace.ts";
import { UsageError } from "../shell/usage-error.ts";
import { createAccounts, MOST_ACCOUNTS } from "./accounts.ts";
import { deploymentOf, type PlannedContract, planDeployments } from "./plan.ts";
import type { Terminal } from "./terminal.ts";

/** Gives whether every contract is on the chain now. One whose update Flow refuses is, in its old version. */
export async function deployProject(
  service: Service,
  workspace: Workspace,
  accounts: readonly KnownAccount[],
  terminal: Terminal,
): Promise<boolean> {
  const plan = planDeployments(workspace, terminal.warn);
  if (!terminal.showDiagnostics(workspace)) return false;
  terminal.noteFiles(plan);
  if (!(await terminal.quietly(() => createAccounts(service, accounts)))) return false;
  const worldOf = () => service.sequencer.store.world;
  for (const contract of plan) if (!accountExists(worldOf(), contract.address)) refuseAddress(contract, workspace);
  for (const contract of plan) {
    const { name, address } = contract;
    const deployed = worldOf().deployedAt(address, name)?.module.source;
    if (deployed === contract.code) continue;
    const { script, args } = deploymentOf(contract, deployed === undefined ? "add" : "update");
    const { error } = await terminal.deploying(contract, deployed !== undefined, () =>
      service.transact(script, args, [address]),
    );
    if (error && deployed === undefined) return false;
  }
  return true;
}

function refuseAddress({ name, address, path }: PlannedContract, { project, network }: Workspace): never {
  if (project.addressOf(name, network) === undefined) {
    const remedy = `list it under \`deployments\` for ${network} in flow.json`;
    throw new UsageError(`\`${name}\` (${path}) is imported, but has no address on ${network}`, remedy);
  }
  const rule = `an account needs an entry under \`accounts\`, with one of the emulator's first ${MOST_ACCOUNTS} addresses`;
  const first = "0xf8d6e0586b0a20c7 is the service account, and 0x179b6b1cb6755e31 the first of users";
  throw new UsageError(
    `cannot deploy \`${name}\` to ${address}, which is no account of the emulator`,
    `${rule}: ${first}`,
  );
}
