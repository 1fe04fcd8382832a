// Finds the file that an import means, and the address at which a contract lives.

import { basename, dirname, join, resolve } from "node:path";
import { contractsOf } from "../../codegen/analysis/description.ts";
import { DEFAULT_ADDRESS, type ImportQuery, queryOf, type UnresolvedImport } from "../../emulator/compiler/loader.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { standardAddress, standardContracts } from "../../network/genesis.ts";
import { networkNames } from "../../runtime-js/world/network.ts";
import { kindOf, spellingOnDisk } from "../files/read.ts";
import type { Source } from "../files/sources.ts";
import { didYouMean } from "../shell/text.ts";
import { groupBy } from "./group-by.ts";
import type { ContractEntry, Project } from "./project.ts";
import { ProjectSupplies } from "./supplies.ts";
import { whyUnfetched } from "./unfetched.ts";

export interface Located {
  readonly source: Source;
  readonly address: string;
}

/** A file that an import names, before its address is settled. */
interface Candidate {
  readonly source: Source;
  readonly entry: ContractEntry | undefined;
}

/** What the named files, and all that they reach, import by address. */
interface AddressImports {
  /** The first such import of each file. */
  readonly first: ReadonlyMap<Source, ImportQuery>;
  /** Whether some import names a standard contract by its address on `testing`, and no file holds that contract. */
  readonly areForTesting: boolean;
}

export class Locator {
  /** The files that imports were looked for in, whether or not they exist. A watcher waits for these. */
  readonly consulted = new Set<string>();
  readonly supplies: ProjectSupplies;
  readonly #project: Project;
  readonly #network: string;
  readonly #named: readonly Source[];
  readonly #syntaxOf: (source: Source) => Syntax.Program;
  #namedByContract: ReadonlyMap<string | undefined, readonly Source[]> | undefined;
  #addressImports: AddressImports | undefined;

  /** `named` are the files that the user gave. */
  constructor(project: Project, network: string, named: readonly Source[], syntaxOf: (file: Source) => Syntax.Program) {
    this.supplies = new ProjectSupplies(project, network, this.consulted);
    this.#project = project;
    this.#network = network;
    this.#named = named;
    this.#syntaxOf = syntaxOf;
  }

  /** An import that this leaves unresolved may still be of a standard contract, which the loader provides. */
  locate(query: ImportQuery): Located | UnresolvedImport {
    const found = this.#locateFile(query);
    const isStandard = "source" in found && this.isStandard(query.name, found.address);
    return isStandard ? { message: `\`${query.name}\` is a standard contract` } : found;
  }

  /** The network has such a contract already, and importers get that one, whatever copy the project holds. */
  isStandard(name: string, address: string | undefined): boolean {
    return address !== undefined && address === standardAddress(this.#project.baseOf(this.#network), name);
  }

  /** The chain deploys such a contract itself, from the project's files. */
  isPredeployed(name: string, address: string): boolean {
    return address === this.supplies.addressOf(name) && this.supplies.fileOf(name) !== undefined;
  }

  /** Those that `flow.json` lists, and those that the named files declare. */
  get contractNames(): string[] {
    const named = this.#named.flatMap((source) => this.#contractNameOf(source) ?? []);
    return [...new Set([...this.#project.contracts.keys(), ...named])];
  }

  #locateFile(query: ImportQuery): Located | UnresolvedImport {
    const candidate = this.#candidateFor(query);
    const predeployed = this.#locatePredeployed(query, candidate);
    if (predeployed) return predeployed;
    if ("message" in candidate) return candidate;
    const { source, entry } = candidate;
    const declared = this.#contractNameOf(source);
    const expected = entry?.canonical ?? query.name;
    if (declared && declared !== expected && query.specifier === query.name) {
      const remedy = entry ? `give its entry in flow.json \`"canonical": "${declared}"\`` : "rename the contract";
      return {
        message: `${source.path} declares the contract \`${declared}\`, not \`${expected}\``,
        hint: `import it by that name, or ${remedy}`,
      };
    }
    const configured = entry && this.#project.addressOf(entry.name, this.#network);
    if (!query.address) return { source, address: configured ?? this.addressOf(source) };
    if (this.#configuredAddressesOf(source).includes(query.address)) return { source, address: query.address };
    if (!configured) return { source, address: this.#standardAddressFor(query) ?? query.address };
    const [fitting] = this.#project.networksWith([entry.name], ([address]) => address === query.address);
    const remedy = fitting ? `pass \`--network ${fitting}\`` : "choose another network with `--network`";
    return {
      message: `cannot find contract \`${query.name}\` at ${query.address}: on ${this.#network} it is at ${configured}`,
      hint: `write \`import "${query.name}"\`, or ${remedy}`,
    };
  }

  /** A name means the pre-deployed contract unless the project has one of its own, and puts that somewhere else. */
  #locatePredeployed(query: ImportQuery, candidate: Candidate | UnresolvedImport): Located | undefined {
    const { name, address, specifier = name, importer } = query;
    const { sources } = this.#project;
    const home = this.supplies.addressOf(name);
    const own = "source" in candidate ? candidate.source : undefined;
    if (!home || (own && specifier !== name)) return undefined;
    const meant =
      this.#homeIfPredeployed(sources.fileOf(importer)) !== undefined
        ? home
        : (address ?? this.#project.addressOf(name, this.#network) ?? (own ? this.#homeIfPredeployed(own.file) : home));
    const file = meant === home ? this.supplies.fileOf(name) : undefined;
    return file ? { source: sources.read(file), address: home } : undefined;
  }

  #homeIfPredeployed(file: string): string | undefined {
    const name = basename(file, ".cdc");
    const home = this.supplies.addressOf(name);
    if (!home || this.supplies.fileOf(name) !== file) return undefined;
    return (this.#project.addressOf(name, this.#network) ?? home) === home ? home : undefined;
  }

  /** From `flow.json`, else where Flow pre-deploys it, else where other files import it from, else 0x06. */
  addressOf(source: Source): string {
    const [configured] = this.#configuredAddressesOf(source);
    const known = configured ?? this.#homeIfPredeployed(source.file);
    if (known) return known;
    const query = this.#importsByAddress().first.get(source);
    return (query && this.#standardAddressFor(query)) ?? query?.address ?? DEFAULT_ADDRESS;
  }

  /**
   * For an import of a standard contract by its address on any network, gives its address on the chosen one. Tutorials
   * put their own contracts at 0x01 to 0x04, so the addresses of `testing` count only where `areForTesting` holds.
   */
  #standardAddressFor({ name, address }: ImportQuery): string | undefined {
    const network = networkNames.find((each) => standardAddress(each, name) === address);
    if (!network || (network === "testing" && !this.#importsByAddress().areForTesting)) return undefined;
    return standardAddress(this.#project.baseOf(this.#network), name);
  }

  #configuredAddressesOf({ file }: Source): string[] {
    const entries = this.#project.contractsIn(file).sort((a, b) => Number(!!a.canonical) - Number(!!b.canonical));
    return entries.flatMap(({ name }) => this.#project.addressOf(name, this.#network) ?? []);
  }

  #candidateFor({ name, specifier, importer }: ImportQuery): Candidate | UnresolvedImport {
    const { sources, contracts } = this.#project;
    const folder = dirname(sources.fileOf(importer));
    if (specifier && /[/\\]|\.cdc$/.test(specifier)) {
      const file = spellingOnDisk(resolve(folder, specifier.replaceAll("\\", "/")));
      const missing = `cannot import ${sources.pathOf(file)}: there is no such file`;
      return this.#candidateIn(file) ?? this.#explainMissing(file, missing);
    }
    const wanted = specifier ?? name;
    const entry = contracts.get(wanted);
    if (entry) return this.#candidateIn(entry.file, entry) ?? this.#explainEntry(entry);
    const beside = join(folder, `${wanted}.cdc`);
    this.#namedByContract ??= groupBy(this.#named, (source) => this.#contractNameOf(source));
    const named = this.#namedByContract.get(wanted) ?? [];
    if (named.length > 1 && !sources.reader.isFile(beside)) {
      const message = `\`${wanted}\` is declared in each of ${named.map(({ path }) => path).join(" and ")}`;
      return { message, hint: "import one by its path, or list one in flow.json" };
    }
    return this.#candidateIn((named.length === 1 && named[0]?.file) || beside) ?? this.#explainUnknown(wanted, beside);
  }

  #candidateIn(file: string, entry = this.#project.contractsIn(file)[0]): Candidate | undefined {
    this.consulted.add(file);
    const { sources } = this.#project;
    return sources.reader.isFile(file) ? { source: sources.read(file), entry } : undefined;
  }

  #explainEntry(entry: ContractEntry): UnresolvedImport {
    const { name, file } = entry;
    if (kindOf(file) === "folder") return { message: `flow.json names no source file for contract \`${name}\`` };
    return this.#explainMissing(file, this.#project.describeMissingSource(entry));
  }

  #explainMissing(file: string, otherwise: string): UnresolvedImport {
    const unfetched = whyUnfetched(file, this.#project);
    return unfetched ? { message: unfetched.cause, hint: unfetched.remedy } : { message: otherwise };
  }

  #explainUnknown(name: string, beside: string): UnresolvedImport {
    const { sources, hasConfiguration } = this.#project;
    const known = [...this.contractNames, ...standardContracts.keys()];
    const advice = hasConfiguration ? "list it under `contracts` in flow.json" : "name its file in the command";
    const remedy = `${advice}, or save it as ${sources.pathOf(beside)}`;
    const hint = this.supplies.addressOf(name) ? this.supplies.adviceOn(name) : (didYouMean(name, known) ?? remedy);
    return { message: `cannot find contract \`${name}\``, hint };
  }

  #contractNameOf(source: Source): string | undefined {
    return contractsOf(this.#syntaxOf(source))[0]?.name.text;
  }

  #importsByAddress(): AddressImports {
    if (this.#addressImports) return this.#addressImports;
    const first = new Map<Source, ImportQuery>();
    let areForTesting = false;
    const reached = new Set(this.#named);
    for (const importer of reached) {
      for (const query of importsOf(this.#syntaxOf(importer), importer.path)) {
        const found = this.#candidateFor(query);
        if ("source" in found) reached.add(found.source);
        if (!query.address) continue;
        if ("message" in found) areForTesting ||= query.address === standardAddress("testing", query.name);
        else if (!first.has(found.source)) first.set(found.source, query);
      }
    }
    this.#addressImports = { first, areForTesting };
    return this.#addressImports;
  }
}

export function importsOf({ declarations }: Syntax.Program, importer: string): ImportQuery[] {
  return declarations
    .filter((node) => node.kind === "Import")
    .flatMap(({ origin, names }) => {
      const asked = origin.kind === "address" ? names : [names[0]];
      return asked.map((each) => queryOf({ origin, name: each?.name.text }, importer));
    });
}
