import { Guard, isLoopback } from "../../server/http/guard.ts";
import { ServerError } from "../../server/model/errors.ts";
import { LOOPBACK, openPorts } from "../../server/ports.ts";
import { Service } from "../../server/service/service.ts";
import { openProject } from "../options/project.ts";
import { Workspace } from "../project/workspace.ts";
import { plannedAccounts } from "../serve/accounts.ts";
import { deployProject } from "../serve/deployer.ts";
import { projectAccountsOf, type ServiceAccount, serviceAccountOf } from "../serve/keys.ts";
import { portsOf, refuseUnsupportedValues, serveOptions, serviceSettingsOf } from "../serve/options.ts";
import { storeOf } from "../serve/store.ts";
import { Terminal } from "../serve/terminal.ts";
import type { Call } from "../shell/call.ts";
import { type Command, exitCodes, jsonOption } from "../shell/command.ts";
import { reportUsageError, UsageError } from "../shell/usage-error.ts";

export const command: Command = {
  usage: "[OPTION…]",
  description: `Starts a local Flow network for FCL, the SDKs and the Flow CLI, with a wallet.
The accounts and the deployments that flow.json has for the emulator are there from the start.`,
  options: serveOptions,
  run: (call) => serve(call).catch(asUsageError),
};

/** Settles once the network is ready. Its ports then keep the process alive, until a signal closes them. */
async function serve(call: Call): Promise<number> {
  refuseUnsupportedValues(call);
  const [ports, settings, host] = [portsOf(call), serviceSettingsOf(call), call.text("host") || LOOPBACK];
  const guard = new Guard(host, call.list("allow-origin"));
  const terminal = new Terminal(call.io, { isJson: call.flag(jsonOption.name), isVerbose: call.flag("verbose") });
  const workspace = openWorkspace(call);
  const serviceAccount = serviceAccountOf(call, workspace.project, terminal.warn);
  const accounts = accountsOf(call, workspace, serviceAccount, terminal);
  const coverage = call.flag("coverage-reporting")
    ? new (await import("../serve/coverage.ts")).ContractCoverage()
    : undefined;

  const { supplies } = workspace.locator;
  const makings = { serviceKey: serviceAccount.key, supplies, instrumentation: coverage?.instrumentation };
  const service = new Service(await storeOf(call, makings, terminal.warn), settings, terminal);
  let isServing = false;
  try {
    const isDeployed = await deployProject(service, workspace, accounts, terminal);
    if (!isDeployed && !call.flag("watch")) {
      terminal.notStarted();
      return exitCodes.cadenceFailed;
    }
    const open = await openPorts(service, { host, ports, guard, accounts: [serviceAccount, ...accounts], coverage });
    isServing = true;
    stopAtSignal(() => open.close().then(() => service.close()), terminal);
    if (!isLoopback(host)) {
      const message = `the server listens on ${host}: whoever can reach it there can sign with the wallet and reset the chain`;
      terminal.warn({ message, hint: "leave out `--host` to serve this machine alone" });
    }
    terminal.listening(open.addresses, serviceAccount, accounts);
    if (call.flag("watch")) watch(call, service, serviceAccount, terminal).catch((error) => terminal.problem(error));
    return exitCodes.fine;
  } finally {
    if (!isServing) await service.close();
  }
}

function openWorkspace(call: Call): Workspace {
  return new Workspace(openProject(call), { network: "emulator", named: [] });
}

function accountsOf(call: Call, { project }: Workspace, service: ServiceAccount, { warn }: Terminal) {
  return plannedAccounts(service, projectAccountsOf(project, service, warn), call.wholeNumber("num-accounts", 0) ?? 0);
}

async function watch(call: Call, service: Service, serviceAccount: ServiceAccount, terminal: Terminal): Promise<never> {
  const { watchProject } = await import("../files/watch.ts");
  return watchProject(call.io.cwd, async () => {
    let workspace: Workspace | undefined;
    try {
      workspace = openWorkspace(call);
      await deployProject(service, workspace, accountsOf(call, workspace, serviceAccount, terminal), terminal);
    } catch (error) {
      if (error instanceof UsageError) reportUsageError(error, call.io, false);
      else terminal.problem(error);
    }
    return workspace?.locator.consulted ?? [];
  });
}

/** A second signal ends the process at once. */
function stopAtSignal(close: () => Promise<void>, terminal: Terminal): void {
  const signals = ["SIGINT", "SIGTERM"];
  const stop = async () => {
    for (const signal of signals) process.off(signal, stop);
    try {
      await close();
      process.exit(exitCodes.fine);
    } catch (error) {
      terminal.problem(error);
      process.exit(exitCodes.wrongCall);
    }
  };
  for (const signal of signals) process.on(signal, stop);
}

function asUsageError(error: unknown): never {
  throw error instanceof ServerError ? new UsageError(error.message) : error;
}
