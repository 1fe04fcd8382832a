// Fetches the dependencies and all that they import. It writes nothing, so a failure leaves the project as it was.

import { contentOf } from "../files/write-together.ts";
import { Dependency } from "../project/dependency.ts";
import type { Project } from "../project/project.ts";
import { Setting } from "../project/setting.ts";
import { didYouMean } from "../shell/text.ts";
import { UsageError } from "../shell/usage-error.ts";
import { AccessNode, type AccountCode } from "./access-node.ts";
import { addressImportsOf, hashOf, withImportsByName } from "./contract-text.ts";
import { endpointOf } from "./endpoints.ts";
import { InstallError } from "./install-error.ts";
import { describeSource, type Entry, type Manifest } from "./manifest.ts";
import { isContractName, type Request } from "./requests.ts";

export interface Resolved {
  readonly entry: Entry;
  /** What its file is to hold. */
  readonly code: Buffer;
  readonly height: number;
  /** The network has other code by now, but the file still has what was recorded. */
  readonly isKept: boolean;
}

/** A node could invent imports without end. */
const MOST_DEPENDENCIES = 2000;

export class Resolver {
  readonly #project: Project;
  readonly #updates: boolean;
  readonly #nodes = new Map<string, AccessNode>();
  /** By name. It grows as imports are found. */
  readonly #entries: Map<string, Entry>;

  /** With `updates`, it reads the latest block and accepts what is there. */
  constructor(project: Project, listed: readonly Entry[], updates: boolean) {
    this.#project = project;
    this.#updates = updates;
    this.#entries = new Map(listed.map((entry) => [entry.name, entry]));
  }

  async request({ network, address, contract, name }: Request, manifest: Manifest): Promise<void> {
    const all = async () => [...(await this.#nodeOf(network).read(address, undefined)).contracts.keys()].sort();
    const contracts = contract === undefined ? await all() : [contract];
    if (contracts.length === 0) throw new InstallError(`account ${address} on ${network} has no contracts`);
    for (const each of contracts) {
      this.#add({ name: name ?? each, source: sourceOf(network, address, each), manifest }, "the call asks for");
    }
  }

  async resolve(): Promise<Resolved[]> {
    const resolved: Resolved[] = [];
    for (const entry of this.#entries.values()) resolved.push(await this.#fetch(entry));
    return resolved;
  }

  close(): void {
    for (const node of this.#nodes.values()) node.close();
  }

  async #fetch(entry: Entry): Promise<Resolved> {
    const { source, manifest } = entry;
    if (source.address.length > 18)
      throw new UsageError(`${manifest.path}: the address of \`${entry.name}\` is too long`);
    const account = await this.#nodeOf(source.network).read(source.address, this.#updates ? undefined : entry.height);
    const deployed = account.contracts.get(source.name) ?? refuseMissing(entry, account);
    const code = withImportsByName(deployed);
    // Earlier versions of Flow's CLI recorded the hash of the code as it is deployed.
    const isAccepted = this.#updates || !entry.hash || [code, deployed].some((each) => hashOf(each) === entry.hash);
    if (!isAccepted) return keepInstalled(entry, hashOf(code), account.height);
    for (const { name, contract, address } of addressImportsOf(deployed, describeSource(source))) {
      this.#add({ name, source: sourceOf(source.network, address, contract), manifest }, `\`${entry.name}\` imports`);
    }
    return { entry, code, height: account.height, isKept: false };
  }

  /** A name that is taken must mean the same contract, if only by its alias on that network. */
  #add(entry: Entry, reason: string): void {
    const { name, source } = entry;
    const known = this.#entries.get(name)?.source;
    if (!known) {
      if (this.#entries.size >= MOST_DEPENDENCIES) {
        throw new InstallError(`there are more than ${MOST_DEPENDENCIES} dependencies`);
      }
      this.#entries.set(name, entry);
      return;
    }
    const alias = this.#project.aliasOf(name, source.network) ?? known.fixedAddressOn(source.network);
    if (describeSource(known) === describeSource(source)) return;
    if (known.name === source.name && alias === source.address) return;
    throw new InstallError(
      `${reason} ${describeSource(source)}, but \`${name}\` is already ${describeSource(known)}`,
      `if they are one contract, give \`${name}\` that address under \`aliases.${source.network}\`; if not, rename one`,
    );
  }

  #nodeOf(network: string): AccessNode {
    const project = this.#project;
    const node =
      this.#nodes.get(network) ?? new AccessNode(network, endpointOf(project.chooseNetwork(network), project));
    this.#nodes.set(network, node);
    return node;
  }
}

/** The name becomes that of a file, and may come from a node. */
function sourceOf(network: string, address: string, contract: string): Dependency {
  if (isContractName(contract)) return new Dependency(new Setting(`${network}://${address}.${contract}`, network));
  throw new InstallError(`${JSON.stringify(contract)} in account ${address} on ${network} is no name of a contract`);
}

function refuseMissing({ source, height: pinned }: Entry, { contracts, height }: AccountCode): never {
  const { network, address, name } = source;
  const ifLater = height === pinned ? "if it was deployed later, run `cdc install --update`" : undefined;
  const hint = didYouMean(name, contracts.keys()) ?? ifLater;
  throw new InstallError(`account ${address} on ${network} has no contract \`${name}\` at block ${height}`, hint);
}

function keepInstalled(entry: Entry, hash: string, height: number): Resolved {
  const { name, source, manifest } = entry;
  const code = contentOf(manifest.installedFileOf(source), source.installedPath);
  if (code && hashOf(code) === entry.hash) return { entry, code, height: entry.height ?? 0, isKept: true };
  throw new InstallError(
    `\`${name}\` has the hash ${hash} on ${source.network} at block ${height}, but ${manifest.path} records ${entry.hash}`,
    "if the contract was meant to change, run `cdc install --update`",
  );
}
