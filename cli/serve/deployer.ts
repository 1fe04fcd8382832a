// Brings the chain in line with the project: at the start, and under `--watch` after each change.

import { accountExists } from "../../server/execution/accounts.ts";
import type { KnownAccount } from "../../server/model/keys.ts";
import type { Service } from "../../server/service/service.ts";
import type { Workspace } from "../project/workspace.ts";
import { UsageError } from "../shell/usage-error.ts";
import { creationOf, MOST_ACCOUNTS } from "./accounts.ts";
import { deploymentOf, type PlannedContract, planDeployments } from "./plan.ts";
import type { Sendable } from "./sendable.ts";
import type { OwnWork, Terminal } from "./terminal.ts";

/** Gives whether every contract is on the chain now. One whose update Flow refuses is, in its old version. */
export async function deployProject(
  service: Service,
  workspace: Workspace,
  accounts: readonly KnownAccount[],
  terminal: Terminal,
): Promise<boolean> {
  const plan = planDeployments(workspace, terminal.warn);
  const worldOf = () => service.sequencer.store.world;
  const isAccount = (address: string) =>
    accountExists(worldOf(), address) || accounts.some((each) => each.address === address);
  // A contract without an address leads to errors in those that import it, so this comes first.
  for (const contract of plan) if (!isAccount(contract.address)) refuseAddress(contract, workspace);
  if (!terminal.showDiagnostics(workspace)) return false;
  terminal.noteFiles(plan);
  const send = async ({ script, args }: Sendable, signer: string, work: OwnWork) =>
    !(await terminal.describing(work, () => service.transact(script, args, [signer]))).error;

  for (const account of accounts) {
    if (accountExists(worldOf(), account.address)) continue;
    const failed = `Could not create the account ${account.name}`;
    if (!(await send(creationOf(account), service.serviceAddress, { failed }))) return false;
  }
  for (const contract of plan) {
    const { name, address, code } = contract;
    const deployed = worldOf().deployedAt(address, name)?.module.source;
    if (deployed === undefined) {
      const work = { done: `Deployed ${name} to ${address}`, failed: `Could not deploy ${name} to ${address}` };
      if (!(await send(deploymentOf(contract, "add"), address, work))) return false;
    } else if (deployed !== code) {
      const failed = `Flow would refuse this update of ${name}, so the old version stays`;
      await send(deploymentOf(contract, "update"), address, { done: `Updated ${name} at ${address}`, failed });
    }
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
