// Writes a history: the steps of one chain, from its first deployment on.

import { Random } from "../base/random.ts";
import type { Argument, Step } from "../base/steps.ts";
import { CONTRACT_NAMES, type Contract } from "./model/contracts.ts";
import { Designer, isValidUpdate } from "./model/revisions.ts";
import { ACCOUNTS, STRUCT_PATHS, World } from "./model/world.ts";
import { act } from "./writers/actions.ts";
import { Body } from "./writers/body.ts";
import { block, contractSource, importOf } from "./writers/contract-source.ts";
import { saveNew } from "./writers/storage.ts";

const ACCOUNT = "auth(Storage, Capabilities, Contracts, Inbox, Keys) &Account";

const FAILURES = [
  'if a1.address == 0x01 { panic("stop") }',
  'assert(a1.address == 0x02, message: "stop")',
  "log(UInt8(255) + UInt8(results.length + 1))",
  "log(a1.storage.copy<Int>(from: /storage/nothing)!)",
  // This one fails only when the transaction ends.
  "a1.storage.save([a1] as [AnyStruct], to: /storage/reference)",
];

export function generateHistory(seed: number): Step[] {
  return new Historian(new Random(seed)).write();
}

class Historian {
  readonly #random: Random;
  readonly #designer: Designer;
  /** The last version of each contract, deployed or not. */
  readonly #drafts = new Map<string, Contract>();
  #world = new World();

  constructor(random: Random) {
    this.#random = random;
    this.#designer = new Designer(random);
  }

  write(): Step[] {
    const random = this.#random;
    // Some histories leave their contracts alone, and go deep into values instead.
    const unrest = random.pick([0.2, 1, 2]);
    return random.several(10, 14, (index) => {
      const { contracts, usable } = this.#world;
      const wantsMore = usable.length === 0 ? 1000 : this.#drafts.size > contracts.length ? 8 : index < 3 ? 6 : 0.4;
      const settled = index < 3 ? 0 : unrest;
      return random.choose<Step>([
        [wantsMore, () => this.#deploy()],
        [1.5 * settled + 3 * (contracts.length - usable.length), () => this.#update()],
        [0.7 * settled, () => this.#remove()],
        [6, () => this.#transaction(this.#body())],
        [index < 2 ? 0 : 2.5, () => this.#failingTransaction()],
        [index < 2 ? 0 : 2, () => this.#script()],
      ]);
    });
  }

  #body(size = this.#random.between(6, 20)): Body {
    const body = new Body(this.#random, this.#world.copy(), size);
    if (size > 0 && body.world.slots.length === 0) saveNew(body);
    while (body.hasRoom) act(body);
    return body;
  }

  /** The chain is expected to be as the body leaves it, unless `lasts` is false. */
  #transaction(body: Body, { code, lasts = true }: { code?: string; lasts?: boolean } = {}): Step {
    const parameters =
      code === undefined ? this.#enumParameter(body) : [["code: String", { type: "String", value: code }] as const];
    const prepare = block(`prepare(${ACCOUNTS.map((each) => `a${each}: ${ACCOUNT}`).join(", ")})`, [
      "let results: [AnyStruct] = []",
      ...body.lines,
    ]);
    const transaction = this.#program(block(`transaction(${parameters.map(([text]) => text)})`, prepare));
    if (lasts) this.#world = body.world;
    return { transaction, signers: ACCOUNTS.map((each) => `0x0${each}`), args: parameters.map(([, json]) => json) };
  }

  /** Its raw value may be that of no case, or of one that an update has added. */
  #enumParameter(body: Body): (readonly [string, Argument])[] {
    const random = this.#random;
    const chosen = random.chance(0.15) && random.pickIfAny(this.#world.declared("enum"));
    const owner = chosen && this.#world.usable.find(({ declarations }) => declarations.includes(chosen));
    if (!chosen || !owner) return [];
    const rawValue = {
      type: "UInt8",
      value: String(random.chance(0.2) ? chosen.cases.length : random.between(0, chosen.cases.length - 1)),
    };
    const value = {
      id: `A.000000000000000${owner.account}.${chosen.name}`,
      fields: [{ name: "rawValue", value: rawValue }],
    };
    body.line("log(choice)");
    return [[`choice: ${chosen.name}`, { type: "Enum", value }]];
  }

  #failingTransaction(): Step {
    const body = this.#body();
    body.line(this.#random.pick(FAILURES));
    return this.#transaction(body, { lasts: false });
  }

  #script(): Step {
    const accounts = ACCOUNTS.map((each) => `let a${each} = getAuthAccount<${ACCOUNT}>(0x0${each})`);
    const lines = [...accounts, "let results: [AnyStruct] = []", ...this.#body().lines, "return results"];
    return { script: this.#program(block("access(all) fun main(): [AnyStruct]", lines)) };
  }

  #program(lines: readonly string[]): string {
    const text = lines.join("\n");
    const used = this.#world.usable.filter(({ name }) => new RegExp(`\\b${name}[.>]`).test(text));
    return [...used.map(({ name, account }) => importOf(name, account)), text].join("\n");
  }

  /** A transaction that changes a contract. It may do other things first, which still see the old code. */
  #change(statement: string, code: string, next: World | undefined): Step {
    const random = this.#random;
    const body = this.#body(this.#world.usable.length > 0 && random.chance(0.1) ? 4 : 0);
    body.line(statement);
    if (next && random.chance(0.15)) body.line(`log(a${body.account()}.contracts.names.length)`);
    const fails = this.#world.contracts.length > 0 && random.chance(0.12);
    if (fails) body.line(random.pick(FAILURES));
    if (next) body.world.contracts = next.contracts;
    return this.#transaction(body, { code, lasts: !fails && (next !== undefined || statement.includes("tryUpdate")) });
  }

  #deploy(): Step | undefined {
    const [random, world] = [this.#random, this.#world];
    const name = CONTRACT_NAMES.find((each) => !world.contracts.some((contract) => contract.name === each));
    if (!name) return undefined;
    const draft = this.#drafts.get(name);
    let contract = draft
      ? this.#designer.revised(draft, world, random.between(0, 5))
      : this.#designer.first(name, world);
    contract = { ...contract, removed: [], account: random.chance(0.1) ? random.pick(ACCOUNTS) : contract.account };
    this.#drafts.set(name, contract);
    const path = `/storage/${random.pick(STRUCT_PATHS)}`;
    const initializer = random.subset(
      [
        `if self.account.storage.type(at: ${path}) == nil { self.account.storage.save([${contract.version}], to: ${path}) }`,
        `emit Changed(field: "", version: ${contract.version})`,
      ],
      0.3,
    );
    const statement = `a${contract.account}.contracts.add(name: "${name}", code: code.utf8)`;
    return this.#change(statement, contractSource(contract, initializer), world.with(contract));
  }

  #update(): Step | undefined {
    const [random, world] = [this.#random, this.#world];
    const broken = world.contracts.filter((each) => !world.usable.includes(each));
    const old = broken[0] ?? random.pickIfAny(world.contracts);
    if (!old) return undefined;
    const attempts = random.several(1, 3, () => this.#designer.revised(old, world, random.between(1, 3)));
    let next = attempts.find((each) => isValidUpdate(old, each)) ?? random.pick(attempts);
    // Importing itself, or a contract that imports it, would close a circle.
    const dependent =
      random.chance(0.1) &&
      random.pick(world.contracts.filter((each) => each === old || each.imports.get(old.name) === old.account));
    if (dependent) next = { ...next, imports: new Map([...next.imports, [dependent.name, dependent.account]]) };
    const isValid = !dependent && isValidUpdate(old, next);
    if (isValid) this.#drafts.set(old.name, next);
    const call = (method: string) => `a${old.account}.contracts.${method}(name: "${old.name}", code: code.utf8)`;
    const statement = random.chance(0.35) ? `log(${call("tryUpdate")}.deployedContract?.name)` : call("update");
    return this.#change(statement, contractSource(next), isValid ? world.with(next) : undefined);
  }

  #remove(): Step | undefined {
    const world = this.#world;
    const chosen = this.#random.pickIfAny(world.contracts);
    if (!chosen) return undefined;
    const next = Object.assign(world.copy(), { contracts: world.contracts.filter((each) => each !== chosen) });
    const isAllowed = !chosen.declarations.some(({ kind }) => kind === "enum");
    if (!isAllowed && this.#random.chance(0.8)) return undefined;
    const statement = `log(a${chosen.account}.contracts.remove(name: "${chosen.name}")?.name)`;
    return this.#change(statement, "", isAllowed ? next : undefined);
  }
}
