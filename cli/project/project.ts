// What `flow.json` says. Real projects list files and variables that do not exist, so each is looked up only when used.

import { dirname, resolve } from "node:path";
import { parseEnv } from "node:util";
import { predeployedAddress } from "../../emulator/predeployed/catalogue.ts";
import { addressOfRole, standardAddress } from "../../network/genesis.ts";
import { type NetworkName, networkNames } from "../../runtime-js/world/network.ts";
import { findUpwards } from "../files/find.ts";
import { parseJson } from "../files/json.ts";
import { kindOf, type Reader, readText, spellingOnDisk } from "../files/read.ts";
import { Sources } from "../files/sources.ts";
import type { Io } from "../shell/io.ts";
import { didYouMean } from "../shell/text.ts";
import { UsageError } from "../shell/usage-error.ts";
import { type BridgeCheckout, requireCheckout } from "./bridge-checkout.ts";
import { Dependency } from "./dependency.ts";
import { groupBy } from "./group-by.ts";
import { Setting } from "./setting.ts";

export interface ProjectOptions {
  /** Paths are given and shown relative to this folder. */
  readonly cwd: string;
  readonly env: Io["env"];
  /** Later ones override earlier ones, entry by entry. By default, the nearest `flow.json` from `cwd` up, if any. */
  readonly configPaths?: readonly string[] | undefined;
  /** A checkout of onflow/flow-evm-bridge. */
  readonly bridge?: string | undefined;
  readonly reader?: Reader;
}

export interface ContractEntry {
  readonly name: string;
  /** Absolute, and it may not exist. */
  readonly file: string;
  readonly dependency: Dependency | undefined;
  /** The contract's own name, where this entry is another name for it. */
  readonly canonical: string | undefined;
  readonly aliases: Setting;
}

export interface PlannedDeployment {
  readonly name: string;
  readonly account: string;
  /** JSON-Cadence. */
  readonly args: readonly unknown[];
}

export class Project {
  /** The folder of `flow.json`, or `cwd` for loose files. */
  readonly root: string;
  /** Where the project's files lie: `root`, and after `-f` also `cwd`, from which Flow reads them. */
  readonly folders: readonly string[];
  readonly hasConfiguration: boolean;
  readonly sources: Sources;
  /** The checkout that the user has named. */
  readonly bridge: BridgeCheckout | undefined;
  /** The entries of `contracts` and of `dependencies`, by name. */
  readonly contracts = new Map<string, ContractEntry>();
  /** The content of each `flow.json`. */
  readonly configurations: readonly Setting[];
  readonly #contractsByFile: ReadonlyMap<string, readonly ContractEntry[]>;
  /** By network, and then by contract. */
  readonly #deployments = new Map<string, ReadonlyMap<string, readonly PlannedDeployment[]>>();
  readonly #env: Io["env"];
  readonly #fallbackFolders: readonly string[];

  constructor({ cwd, env, configPaths = [], bridge, reader }: ProjectOptions) {
    const sources = new Sources(cwd, reader);
    const found = configPaths.length > 0 ? configPaths : [findUpwards(cwd, "flow.json") ?? []].flat();
    const paths = found.map((file) => sources.pathOf(file));
    this.sources = sources;
    this.bridge = bridge === undefined ? undefined : requireCheckout(bridge, sources);
    this.#env = env;
    this.hasConfiguration = paths.length > 0;
    this.root = paths[0] ? dirname(sources.fileOf(paths[0])) : cwd;
    this.#fallbackFolders = configPaths.length > 0 ? [cwd] : [];
    this.folders = [...new Set([this.root, ...this.#fallbackFolders])];
    this.configurations = paths.map((path) => new Setting(parseJson(this.#readText(sources.fileOf(path)), path), path));
    for (const configuration of this.configurations) {
      for (const [name, setting] of configuration.field("dependencies").entries())
        this.#addContract(name, setting, true);
      for (const [name, setting] of configuration.field("contracts").entries()) this.#addContract(name, setting, false);
    }
    this.#contractsByFile = groupBy(this.contracts.values(), ({ file }) => file);
  }

  /** Flow's own, and those that `flow.json` adds. */
  get networkNames(): string[] {
    return [...new Set([...networkNames, ...this.section("networks").keys()])];
  }

  /** Throws `UsageError` for a network that is unknown. */
  chooseNetwork(name = "emulator"): string {
    const known = this.networkNames;
    if (known.includes(name)) return name;
    throw new UsageError(`unknown network \`${name}\``, didYouMean(name, known) ?? `choose one of ${known.join(", ")}`);
  }

  get accountNames(): string[] {
    return [...this.section("accounts").keys()];
  }

  /** The entries whose source is this absolute path. */
  contractsIn(file: string): ContractEntry[] {
    return [...(this.#contractsByFile.get(file) ?? [])];
  }

  describeMissingSource({ name, file }: ContractEntry): string {
    return `flow.json has contract \`${name}\` in ${this.sources.pathOf(file)}, but there is no such file`;
  }

  /** A network that forks another has that one's aliases, where it lacks its own. */
  aliasOf(name: string, network: string): string | undefined {
    const entry = this.contracts.get(name);
    if (!entry) return undefined;
    const forked = this.forkedBy(network);
    return aliasOn(network, entry) ?? (forked && aliasOn(forked, entry));
  }

  /** Its alias, else its account in the deployments. A dependency that has neither is where the network has it. */
  addressOf(name: string, network: string): string | undefined {
    const alias = this.aliasOf(name, network);
    if (alias) return alias;
    const deployments = this.#deployments.get(network) ?? groupBy(this.deploymentsOn(network), (each) => each.name);
    this.#deployments.set(network, deployments);
    const deployment = deployments.get(name)?.[0];
    if (deployment) return this.accountAddress(deployment.account);
    const dependency = this.contracts.get(name)?.dependency;
    if (!dependency) return undefined;
    const isAtSource = [network, this.forkedBy(network)].includes(dependency.network);
    const base = this.baseOf(network);
    return isAtSource ? dependency.address : (standardAddress(base, name) ?? predeployedAddress(base, name));
  }

  /** The networks on which each of the contracts has an address, and `accepts` takes them. It is meant for hints. */
  networksWith(names: readonly string[], accepts: (addresses: readonly string[]) => boolean): string[] {
    return this.networkNames.filter((network) => {
      try {
        const addresses = names.flatMap((name) => this.addressOf(name, network) ?? []);
        return addresses.length === names.length && accepts(addresses);
      } catch (error) {
        // A network that was not chosen may need a variable that is not set.
        if (error instanceof UsageError) return false;
        throw error;
      }
    });
  }

  /** Which of Flow's networks gives this one its standard contracts: itself, the one that it forks, or the emulator. */
  baseOf(network: string): NetworkName {
    return networkNames.find((name) => name === network || name === this.forkedBy(network)) ?? "emulator";
  }

  forkedBy(network: string): string | undefined {
    return this.section("networks").get(network)?.inLongForm("host").field("fork").optionalText();
  }

  /** The access node that `networks` names. */
  hostOf(network: string): string | undefined {
    const host = this.section("networks").get(network)?.inLongForm("host").field("host");
    return host?.optionalText() && this.expand(host);
  }

  accountAddress(name: string): string | undefined {
    const setting = this.section("accounts").get(name)?.field("address");
    if (!setting) return undefined;
    const text = this.expand(setting);
    return text === "service" ? addressOfRole("emulator", "service") : setting.address(text);
  }

  /** In the order of the files. A later one replaces the list of an account, and leaves the other accounts alone. */
  deploymentsOn(network: string): PlannedDeployment[] {
    const accounts = this.#merged((configuration) => configuration.field("deployments").entry(network));
    return [...accounts].flatMap(([account, list]) => {
      if (!this.accountNames.includes(account)) list.refuse("names an account that is not under `accounts`");
      return list.items().map((item) => {
        const entry = item.inLongForm("name");
        const args = entry.field("args").items();
        return { name: entry.field("name").text(), account, args: args.map(({ value }) => value) };
      });
    });
  }

  /** The entries under a top-level key, over all files. */
  section(name: string): Map<string, Setting> {
    return this.#merged((configuration) => configuration.field(name));
  }

  #merged(partOf: (configuration: Setting) => Setting): Map<string, Setting> {
    return new Map(this.configurations.flatMap((configuration) => partOf(configuration).entries()));
  }

  #addContract(name: string, setting: Setting, isDependency: boolean): void {
    const entry = setting.inLongForm("source");
    const source = entry.field("source");
    const dependency = isDependency ? new Dependency(source) : undefined;
    const path = dependency?.installedPath ?? (source.optionalText() ?? "").replaceAll("\\", "/");
    const file = this.#fileAt(path, dirname(this.sources.fileOf(setting.path)));
    const canonical = entry.field("canonical").optionalText();
    this.contracts.set(name, { name, file, dependency, canonical, aliases: entry.field("aliases") });
  }

  /** The file in `folder`, unless only the current folder has it. */
  #fileAt(path: string, folder: string): string {
    const within = (base: string) => spellingOnDisk(resolve(base, path));
    const file = within(folder);
    const others = this.#fallbackFolders.filter((each) => each !== folder).map(within);
    return others.length === 0 ? file : ([file, ...others].find(kindOf) ?? file);
  }

  /** `$NAME` and `${NAME}` come from the environment, else from `.env`. */
  expand(setting: Setting): string {
    return setting.text().replace(/\$\{(\w+)\}|\$(\w+)/g, (_, braced?: string, bare?: string) => {
      const name = braced ?? bare ?? "";
      const value = this.#env[name] ?? this.#dotEnv().get(name);
      return value ?? setting.refuse(`needs the variable \`${name}\``, "set it in the environment or in `.env`");
    });
  }

  /** The text of the file that a setting names. */
  readFileAt(setting: Setting): string {
    const file = this.#fileAt(this.expand(setting).replaceAll("\\", "/"), dirname(this.sources.fileOf(setting.path)));
    return this.#readText(file);
  }

  #readText(file: string): string {
    return readText(file, this.sources.pathOf(file), this.sources.reader);
  }

  #dotEnv(): Map<string, string | undefined> {
    const file = this.#fileAt(".env", this.root);
    const text = this.sources.reader.isFile(file) ? this.#readText(file) : "";
    return new Map(Object.entries(parseEnv(text)));
  }
}

/** A dependency without any aliases has one all the same: its source's address, on its source's network. */
function aliasOn(network: string, { aliases, dependency }: ContractEntry): string | undefined {
  const fixed = dependency?.fixedAddressOn(network);
  if (fixed) return fixed;
  const alias = aliases.entry(network);
  if (alias.optionalText()) return alias.address();
  return dependency?.network === network && aliases.entries().length === 0 ? dependency.address : undefined;
}
