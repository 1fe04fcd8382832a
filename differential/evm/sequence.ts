// A sequence of Cadence transactions that use the EVM. Signing needs nonces and addresses, so each step runs on our
// chain before the next is written. Were we wrong about them, the comparison would show that step.

import { type ChainOptions, createChain } from "cadence-js";
import { Random } from "../base/random.ts";
import { type Result, resultOf, type Step } from "../base/steps.ts";
import { hexOf } from "./assembler.ts";
import { FUNCTIONS, generateContract } from "./contracts.ts";
import { LAB } from "./lab.ts";
import { CHAIN_ID, signAuthorization, signTransaction, type Terms, wallets } from "./signing.ts";

export interface Sequence {
  readonly steps: Step[];
  /** Each with the event of the block that it has ended, among its `systemEvents`. */
  readonly results: (Result & { readonly systemEvents: readonly unknown[] })[];
  readonly hasOwnedAccounts: boolean;
}

interface KnownAddress {
  readonly index: number;
  readonly address: string;
  readonly nonce: bigint;
  readonly isOwned: boolean;
  readonly hasCode: boolean;
}

const NO_CODE = /^(0+|c5d2460186f7233c\w+)$/;
const UNUSED_ADDRESS = "ab".repeat(20);

export function generateSequence(seed: number, evmFork: ChainOptions["evmFork"] = "osaka"): Sequence {
  const random = new Random(seed);
  const chain = createChain({ evmFork });
  const sequence: Sequence = { steps: [], results: [], hasOwnedAccounts: random.chance(0.5) };
  const writer = new Writer(random, evmFork === "osaka" ? 1 : 6);
  const take = (step: Step): void => {
    const result = resultOf(chain, step);
    // On the network, a transaction that fails has a block too.
    if (result.error) chain.commitBlock();
    const blocks = chain.events("EVM.BlockExecuted");
    sequence.steps.push(step);
    sequence.results.push({ ...result, systemEvents: blocks.slice(-1).map((event) => event.json) });
    if (result.diagnostics) throw new Error(`sequence ${seed} is refused: ${result.diagnostics[0]?.message}`);
    if (!result.error) writer.learn(result.logs ?? []);
  };
  take({ deploy: LAB, name: "Lab", signers: ["0x06"] });
  take(transactionOf(writer.setUp(sequence.hasOwnedAccounts)));
  take(transactionOf(random.several(2, 3, () => writer.deployment())));
  for (let count = random.between(6, 9); count > 0; count--) {
    const lines = random.several(1, 3, () => writer.action());
    take(transactionOf(random.chance(0.08) ? [...lines, 'if true { panic("undone") }'] : lines));
  }
  return sequence;
}

function transactionOf(lines: readonly string[]): Step {
  const transaction = `import "EVM"
import "FlowToken"
import "FungibleToken"
import "Lab"
transaction { prepare(service: auth(Storage) &Account) {
  let flow = service.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)!
  ${lines.join("\n  ")}
  Lab.report()
} }`;
  return { transaction, signers: ["0x01"] };
}

class Writer {
  readonly #random: Random;
  /** New state takes more gas under Amsterdam. */
  readonly #gasFactor: number;
  #known: KnownAddress[] = [];
  /** The addresses that are the same on every chain, and so may be signed for. */
  readonly #fixed = new Set([...wallets.map(({ address }) => address), UNUSED_ADDRESS]);
  /** By address, the transactions signed since the last step. */
  readonly #pending = new Map<string, bigint>();

  constructor(random: Random, gasFactor: number) {
    this.#random = random;
    this.#gasFactor = gasFactor;
  }

  learn(logs: readonly string[]): void {
    const accounts = logs.flatMap((log) => (log.startsWith('"account ') ? [log.slice(0, -1).split(" ")] : []));
    this.#known = accounts.map(([, address = "", nonce = "", , code = ""], index) => {
      return { index, address, nonce: BigInt(nonce), isOwned: code === "owned", hasCode: !NO_CODE.test(code) };
    });
    for (const log of logs) if (log.startsWith('"fixed ')) this.#fixed.add(log.slice('"fixed '.length, -1));
    this.#pending.clear();
  }

  setUp(hasOwnedAccounts: boolean): string[] {
    const known = [...this.#fixed].map((address) => `Lab.know("${address}")`);
    const funded = hasOwnedAccounts ? [0, 1, 4, 5] : [0, 1];
    const opened = hasOwnedAccounts ? ["Lab.open()", "Lab.open()"] : [];
    return [...known, ...opened, ...funded.map((index) => `Lab.fund(${index}, <-flow.withdraw(amount: 10.0))`)];
  }

  deployment(): string {
    const code = generateContract(this.#random);
    const gas = this.#random.chance(0.85) ? 2_000_000 * this.#gasFactor : this.#gas();
    const value = this.#random.pick([0n, 0n, 5n]);
    const terms = `gasLimit: ${gas}, value: EVM.Balance(attoflow: ${value})`;
    const owner = this.#random.chance(0.6) ? this.#owned() : undefined;
    if (owner) return `Lab.show(${owner}.deploy(code: "${code}".decodeHex(), ${terms}), keeps: true)`;
    const signed = this.#signed({ to: "", data: code, gasLimit: BigInt(gas), value });
    return `if true { let result = EVM.run(tx: ${signed}, coinbase: ${this.#address()}); Lab.show(result, keeps: true)
      if let address = result.deployedContract { log("fixed \\(address.toString())") } }`;
  }

  action(): string {
    const random = this.#random;
    const shown = (result: string): string => `Lab.show(${result}, keeps: false)`;
    const amount = (): string => random.pick(["0.0", "0.00000001", "1.5"]);
    const withOwner = (write: (owner: string) => string): string | undefined => {
      const owner = this.#owned();
      return owner && write(owner);
    };
    const withdrawn = (): bigint => random.pick([0n, 10n ** 10n, 10n ** 18n + 7n, 10n ** 18n, 5n, 10n ** 20n]);
    const batch = (): string => random.several(1, 3, () => this.#signed({})).join(", ");
    return random.choose<string>([
      [2, () => this.deployment()],
      [10, () => withOwner((owner) => shown(`${owner}.call(${this.#call()})`))],
      [5, () => shown(`EVM.runTxAs(from: ${this.#address()}, ${this.#call()})`)],
      [2, () => shown(`EVM.dryCall(from: ${this.#address()}, ${this.#call()})`)],
      [8, () => shown(`EVM.run(tx: ${this.#signed({})}, coinbase: ${this.#address((each) => !each.hasCode)})`)],
      [2, () => `for result in EVM.batchRun(txs: [${batch()}], coinbase: Lab.at(3)) { ${shown("result")} }`],
      [1, () => shown(`EVM.dryRun(tx: ${this.#signed({}, false)}, from: ${this.#address()})`)],
      [1, () => `Lab.fund(${random.pick(this.#known).index}, <-flow.withdraw(amount: ${amount()}))`],
      [
        1,
        () =>
          withOwner(
            (owner) => `flow.deposit(from: <-${owner}.withdraw(balance: EVM.Balance(attoflow: ${withdrawn()})))`,
          ),
      ],
    ]);
  }

  #owned(): string | undefined {
    const account = this.#random.pickIfAny(this.#known.filter((each) => each.isOwned));
    return account && `Lab.ownedAt(${account.index})`;
  }

  /** Contracts are the likeliest. */
  #pick(isWanted: (known: KnownAddress) => boolean = () => true): KnownAddress {
    const wanted = this.#known.filter(isWanted);
    const contracts = wanted.filter(({ hasCode, isOwned }) => hasCode && !isOwned);
    return this.#random.pick(contracts.length > 0 && this.#random.chance(0.8) ? contracts : wanted);
  }

  #address(isWanted: (known: KnownAddress) => boolean = () => true): string {
    return `Lab.at(${this.#random.pick(this.#known.filter(isWanted)).index})`;
  }

  #gas(): number {
    const random = this.#random;
    return random.choose<number>([
      [12, () => 300_000 * this.#gasFactor],
      [6, () => random.between(21_000, 90_000 * this.#gasFactor)],
      [2, () => random.between(20_000, 27_000)],
      [0.2, () => (this.#gasFactor === 1 ? 16_777_217 : undefined)],
    ]);
  }

  #value(): bigint {
    return this.#random.pick([0n, 0n, 0n, 0n, 0n, 1n, 1000n, 10n ** 17n, 10n ** 22n]);
  }

  #call(): string {
    const random = this.#random;
    const to = this.#pick();
    const words = [random.pick(this.#known).index, this.#pick((each) => !each.isOwned).index, random.between(0, 3)];
    const data =
      to.isOwned || random.chance(0.1) ? "[]" : `Lab.data(${random.between(0, FUNCTIONS)}, ${words.join(", ")})`;
    return `to: Lab.at(${to.index}), data: ${data}, gasLimit: ${this.#gas()}, value: EVM.Balance(attoflow: ${this.#value()})`;
  }

  #signed(given: Partial<Terms>, isSigned = true): string {
    const random = this.#random;
    const wallet = random.pick(random.chance(0.9) ? wallets.slice(0, 2) : wallets);
    const fixed = (): string => this.#pick(({ address }) => this.#fixed.has(address)).address;
    const word = (address: string): string => address.padStart(64, "0");
    const nonce = this.#nextNonce(wallet.address, isSigned);
    const type = random.pick(given.to === "" ? ([0, 1, 2] as const) : ([0, 0, 1, 2, 2, 4] as const));
    const authorization = () => {
      const signer = random.pick(wallets);
      const delegate = random.chance(0.8) ? fixed() : "0".repeat(40);
      return signAuthorization(
        random.pick([0n, CHAIN_ID, CHAIN_ID, 1n]),
        delegate,
        this.#nextNonce(signer.address, false),
        signer,
      );
    };
    const terms: Terms = {
      type,
      chainId: type === 0 && random.chance(0.2) ? undefined : CHAIN_ID,
      nonce,
      tip: random.pick([0n, 1n, 3n]),
      price: random.pick([3n, 3n, 10n ** 9n]),
      gasLimit: BigInt(this.#gas()),
      to: fixed(),
      value: this.#value(),
      data: hexOf(random.between(0, FUNCTIONS)) + word(fixed()) + word(fixed()) + hexOf(random.between(0, 3), 32),
      accessList: random.several(0, 2, () => [fixed(), random.several(0, 2, (slot) => hexOf(slot, 32))]),
      authorizations: type === 4 ? random.several(random.chance(0.9) ? 1 : 0, 2, authorization) : [],
      ...given,
      ...(random.chance(0.12) &&
        random.pick([{ nonce: nonce + 1n }, { nonce: 0n }, { chainId: 1n }, { tip: 4n }, { price: 0n, tip: 0n }])),
    };
    const bytes = signTransaction(terms, isSigned ? wallet : undefined);
    const damaged = [bytes.slice(0, -2), `${bytes}00`, `${bytes.slice(0, -64)}${"f".repeat(64)}`, `07${bytes}`, ""];
    return `"${random.chance(0.03) ? random.pick(damaged) : bytes}".decodeHex()`;
  }

  #nextNonce(address: string, uses: boolean): bigint {
    const pending = this.#pending.get(address) ?? 0n;
    if (uses) this.#pending.set(address, pending + 1n);
    return (this.#known.find((each) => each.address === address)?.nonce ?? 0n) + pending;
  }
}
