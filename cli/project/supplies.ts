// Finds, among a project's files, the contracts that Flow pre-deploys and we do not include.

import { readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isLocal, isOfBridge, predeployedAddress, predeployedContracts } from "../../emulator/predeployed/catalogue.ts";
import type { BridgeParts, Supplies } from "../../emulator/predeployed/supplies.ts";
import { fail } from "../../runtime-js/core/failure.ts";
import { findUpwards, liesIn } from "../files/find.ts";
import type { Source } from "../files/sources.ts";
import { UsageError } from "../shell/usage-error.ts";
import type { Warning } from "../shell/warning.ts";
import { type BridgeCheckout, checkoutIn } from "./bridge-checkout.ts";
import type { Project } from "./project.ts";
import { submodulesOf } from "./submodules.ts";
import { describeUnfetched, whyUnfetched } from "./unfetched.ts";

const PASS_BRIDGE = "pass `--bridge FOLDER` with a checkout of onflow/flow-evm-bridge";

export class ProjectSupplies implements Supplies {
  /** About what the chain was not given. They may explain a failure, and are not worth showing without one. */
  readonly warnings: Warning[] = [];
  readonly #project: Project;
  readonly #network: string;
  readonly #inputs: Set<string>;
  readonly #files = new Map<string, string | undefined>();
  #checkouts: BridgeCheckout[] | undefined;
  #places: { readonly installed: readonly string[]; readonly submodules: readonly string[] } | undefined;

  /** The files that it looks for, whether or not they exist, are added to `inputs`. */
  constructor(project: Project, network: string, inputs = new Set<string>()) {
    if (project.bridge && !isLocal(project.baseOf(network))) {
      throw new UsageError(`\`--bridge\` sets up the bridge of the emulator or of tests, and not that of ${network}`);
    }
    this.#project = project;
    this.#network = network;
    this.#inputs = inputs;
  }

  /** Absent where the network starts with no such contract. */
  addressOf(name: string): string | undefined {
    return predeployedContracts.has(name) ? predeployedAddress(this.#project.baseOf(this.#network), name) : undefined;
  }

  fileOf(name: string): string | undefined {
    if (!this.#files.has(name)) {
      const exists = (file: string): boolean => this.#project.sources.reader.isFile(file);
      const candidates = this.#candidatesFor(name);
      for (const file of candidates) this.#inputs.add(file);
      this.#files.set(name, candidates.find(exists));
    }
    return this.#files.get(name);
  }

  has(name: string): boolean {
    return onChain(() => this.fileOf(name)) !== undefined;
  }

  sourceOf(name: string): Source {
    const file = this.fileOf(name) ?? fail("contract-not-found", `cannot find contract \`${name}\``);
    const source = onChain(() => this.#project.sources.read(file));
    const flaw = source.diagnostics.find(({ severity }) => severity === "error");
    return flaw ? fail("unreadable-file", `${source.path}: ${flaw.message}`) : source;
  }

  adviceOn(name: string): string {
    return `Flow pre-deploys it, but here the project must supply it: ${this.#remedyFor(name)}`;
  }

  /** A checkout that the user has named must be whole. One that was only found may be too old to hold it all. */
  bridgeParts(): BridgeParts | undefined {
    const named = this.#project.bridge;
    if (named) return onChain(() => named.parts(this.#inputs));
    let reason = "the project has only its Cadence contracts";
    try {
      const parts = this.#foundCheckout()?.parts(this.#inputs);
      if (parts) return parts;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      reason = error.message;
    }
    const message = `the bridge has no Solidity contracts, templates or WFLOW, so no asset can cross it: ${reason}`;
    this.warnings.push({ message, hint: this.#remedyForBridge() });
    return undefined;
  }

  /** The best first. What `imports/` holds is the network's own version, where a submodule may be years old. */
  #candidatesFor(name: string): string[] {
    const entry = this.#project.contracts.get(name);
    const placesIn = (checkout: () => BridgeCheckout | undefined) =>
      (isOfBridge(name) && checkout()?.placesOf(name)) || [];
    return [
      ...placesIn(() => this.#project.bridge),
      ...(entry?.dependency ? [entry.file] : []),
      ...this.#placesToLook().installed.map((folder) => join(folder, `${name}.cdc`)),
      ...placesIn(() => this.#foundCheckout()),
      ...(entry && !entry.dependency && this.#standsForFlows(name) ? [entry.file] : []),
    ];
  }

  /** A contract that the project deploys itself, or puts at another address, is its own whatever its name. */
  #standsForFlows(name: string): boolean {
    const project = this.#project;
    if (project.deploymentsOn(this.#network).some((planned) => planned.name === name)) return false;
    const alias = project.aliasOf(name, this.#network);
    return alias ? alias === this.addressOf(name) : this.#network === "testing";
  }

  #foundCheckout(): BridgeCheckout | undefined {
    const { folders, contracts, sources } = this.#project;
    const { installed, submodules } = this.#placesToLook();
    const listed = contracts.get("FlowEVMBridge")?.file;
    const around = listed ? [resolve(listed, "../../../..")] : [];
    const places = [...folders, ...submodules, ...installed, ...around];
    this.#checkouts ??= places.flatMap((each) => checkoutIn(each, sources) ?? []);
    return this.#checkouts[0];
  }

  /** The folders under `imports/`, and the submodules at any depth, the outermost first. */
  #placesToLook() {
    if (this.#places) return this.#places;
    const { root, folders, sources } = this.#project;
    const list = findUpwards(root, ".gitmodules");
    const submodules = new Set(list ? submodulesOf(dirname(list), sources) : []);
    for (const outer of submodules) {
      for (const inner of submodulesOf(outer, sources)) if (liesIn(outer, inner)) submodules.add(inner);
    }
    const installed = folders.flatMap((folder) => entriesOf(join(folder, "imports")));
    this.#places = { installed, submodules: [...submodules] };
    return this.#places;
  }

  #remedyFor(name: string): string {
    const entry = this.#project.contracts.get(name);
    const unfetched = entry && whyUnfetched(entry.file, this.#project);
    const account = predeployedContracts.get(name)?.mainnetAccount;
    const install = `run \`cdc install${entry?.dependency ? "" : ` mainnet://${account}.${name}`}\``;
    if (isOfBridge(name)) return `${this.#remedyForBridge()}, or ${install} for the Cadence alone`;
    if (unfetched) return describeUnfetched(unfetched);
    return account || entry?.dependency ? install : "take a copy from onflow/flow-nft, and list it in flow.json";
  }

  #remedyForBridge(): string {
    const submodule = this.#placesToLook().submodules.find((folder) => basename(folder) === "flow-evm-bridge");
    const unfetched = submodule && whyUnfetched(join(submodule, "flow.json"), this.#project);
    return unfetched ? describeUnfetched(unfetched) : PASS_BRIDGE;
  }
}

/** The chain asks in the middle of a run, which can only fail. */
function onChain<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof UsageError) fail("unreadable-file", error.message);
    throw error;
  }
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder)
      .sort()
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}
