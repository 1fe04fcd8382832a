// What `flow.json` says. Real ones list files and variables that do not exist, so nothing is followed before its use.

import { dirname, join, resolve } from "node:path";
import { parseEnv } from "node:util";
import { type NetworkName, networkNames } from "../../runtime-js/chain/network.ts";
import { standardAddress } from "../../runtime-js/flow/genesis.ts";
import { addressFromString } from "../../runtime-js/text/addresses.ts";
import { findUpwards } from "../files/find.ts";
import { parseJson } from "../files/json.ts";
import { kindOf, readText, spellingOnDisk } from "../files/read.ts";
import { Sources } from "../files/sources.ts";
import type { Io } from "../shell/io.ts";
import { Setting } from "./setting.ts";

export interface ProjectOptions {
  /** Paths are given and shown relative to this folder. */
  readonly cwd: string;
  readonly env: Io["env"];
  /** Later ones override earlier ones, entry by entry. By default, the nearest `flow.json` from `cwd` up, if any. */
  readonly configPaths?: readonly string[] | undefined;
}

export interface ContractEntry {
  readonly name: string;
  /** Absolute, and it may not exist. */
  readonly file: string;
  readonly isDependency: boolean;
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

const EMULATOR_SERVICE_ADDRESS = "0xf8d6e0586b0a20c7";

export class Project {
  /** The folder of `flow.json`, or `cwd` for loose files. */
  readonly root: string;
  readonly hasConfiguration: boolean;
  readonly sources: Sources;
  /** With the dependencies. */
  readonly contracts = new Map<string, ContractEntry>();
  readonly #configurations: Setting[];
  readonly #env: Io["env"];

  constructor({ cwd, env, configPaths = [] }: ProjectOptions) {
    const sources = new Sources(cwd);
    const found = configPaths.length > 0 ? configPaths : [findUpwards(cwd, "flow.json") ?? []].flat();
    const paths = found.map((file) => sources.pathOf(file));
    this.sources = sources;
    this.#env = env;
    this.hasConfiguration = paths.length > 0;
    this.root = paths[0] ? dirname(sources.fileOf(paths[0])) : cwd;
    this.#configurations = paths.map(
      (path) => new Setting(parseJson(readText(sources.fileOf(path), path), path), path),
    );
    for (const [name, setting] of this.#section("dependencies")) this.#addContract(name, setting, true);
    for (const [name, setting] of this.#section("contracts")) this.#addContract(name, setting, false);
  }

  get networkNames(): string[] {
    return [...this.#section("networks").keys()];
  }

  get accountNames(): string[] {
    return [...this.#section("accounts").keys()];
  }

  /** The entries whose source is this absolute path. */
  contractsIn(file: string): ContractEntry[] {
    return [...this.contracts.values()].filter((entry) => entry.file === file);
  }

  /** A network that forks another has that one's aliases, where it lacks its own. */
  aliasOf(name: string, network: string): string | undefined {
    const aliases = this.contracts.get(name)?.aliases;
    const alias = [network, this.forkedBy(network) ?? network]
      .map((each) => aliases?.get(each))
      .find((each) => each?.optionalText());
    return alias && addressIn(alias, alias.text());
  }

  /** Its alias, else its account in the deployments. A standard contract that is a dependency needs neither. */
  addressOf(name: string, network: string): string | undefined {
    const alias = this.aliasOf(name, network);
    if (alias) return alias;
    const deployment = this.deploymentsOn(network).find((each) => each.name === name);
    if (deployment) return this.accountAddress(deployment.account);
    return this.contracts.get(name)?.isDependency ? standardAddress(this.baseOf(network), name) : undefined;
  }

  /** The one of Flow's networks whose standard contracts a network has. */
  baseOf(network: string): NetworkName {
    return networkNames.find((name) => name === network || name === this.forkedBy(network)) ?? "emulator";
  }

  forkedBy(network: string): string | undefined {
    return this.#section("networks").get(network)?.inLongForm("host").get("fork").optionalText();
  }

  accountAddress(name: string): string | undefined {
    const setting = this.#section("accounts").get(name)?.get("address");
    if (!setting) return undefined;
    const text = this.#expand(setting);
    return text === "service" ? EMULATOR_SERVICE_ADDRESS : addressIn(setting, text);
  }

  /** In the order of the file. */
  deploymentsOn(network: string): PlannedDeployment[] {
    const accounts = this.#section("deployments").get(network)?.entries() ?? [];
    return accounts.flatMap(([account, list]) => {
      if (!this.accountNames.includes(account)) list.refuse("names an account that is not under `accounts`");
      return list.items().map((item) => {
        const entry = item.inLongForm("name");
        const args = entry.get("args").items();
        return { name: entry.get("name").text(), account, args: args.map(({ value }) => value) };
      });
    });
  }

  #section(name: string): Map<string, Setting> {
    return new Map(this.#configurations.flatMap((configuration) => configuration.get(name).entries()));
  }

  #addContract(name: string, setting: Setting, isDependency: boolean): void {
    const entry = setting.inLongForm("source");
    const source = entry.get("source");
    const path = isDependency ? installedPathOf(source) : (source.optionalText() ?? "").replaceAll("\\", "/");
    const file = spellingOnDisk(resolve(dirname(this.sources.fileOf(setting.path)), path));
    const canonical = entry.get("canonical").optionalText();
    this.contracts.set(name, { name, file, isDependency, canonical, aliases: entry.get("aliases") });
  }

  /** `$NAME` and `${NAME}` come from the environment, else from `.env`. */
  #expand(setting: Setting): string {
    return setting.text().replace(/\$\{(\w+)\}|\$(\w+)/g, (_, braced?: string, bare?: string) => {
      const name = braced ?? bare ?? "";
      const value = this.#env[name] ?? this.#dotEnv().get(name);
      return value ?? setting.refuse(`needs the variable \`${name}\``, "set it in the environment or in `.env`");
    });
  }

  #dotEnv(): Map<string, string | undefined> {
    const file = join(this.root, ".env");
    const text = kindOf(file) === "file" ? readText(file, this.sources.pathOf(file)) : "";
    return new Map(Object.entries(parseEnv(text)));
  }
}

/** The `0x` is optional. */
export function parseAddress(text: string): string | undefined {
  const digits = text.replace(/^0x/, "");
  return (digits && addressFromString(`0x${digits}`)) || undefined;
}

function addressIn(setting: Setting, text: string): string {
  return parseAddress(text) ?? setting.refuse(`must be an address of up to 16 hexadecimal digits, not "${text}"`);
}

/** Where `flow deps install` puts `network://address.Name`. */
function installedPathOf(source: Setting): string {
  const [, address, name] = /^[^:]+:\/\/(?:0x)?([\da-f]+)\.(\w+)$/i.exec(source.text()) ?? [];
  if (!address) source.refuse('must have the form "network://address.Name"');
  return `imports/${address.toLowerCase().padStart(16, "0")}/${name}.cdc`;
}
