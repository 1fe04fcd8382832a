// Flow charges for the bytes that a run reads and writes. It keeps values in slabs of about a kilobyte, and reads each
// slab once. We have no slabs, so this is a model: an account's small values lie together, and are read at its first
// use, while a large collection is read as far as the run goes into it.

import { journal } from "../../runtime-js/core/journal.ts";
import { Box, innermost, type Value } from "../../runtime-js/values/base/value.ts";
import { ArrayValue } from "../../runtime-js/values/collections/array.ts";
import { DictionaryValue } from "../../runtime-js/values/collections/dictionary.ts";
import { Container } from "../../runtime-js/values/ownership/container.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { charge } from "./gauge.ts";
import { weights } from "./weights.ts";

/** The parts of an account's storage, each of which is looked up at its first use. */
export type Domain = "storage" | "public" | "contracts" | "controllers" | "inbox";

export type Sized = ArrayValue | DictionaryValue;

const SLAB = 1000;
/** A larger value has slabs of its own. */
const LARGEST_INLINED = 500;
/** The small values of an account that holds only its FLOW vault, and of one that has many. */
const SMALLEST_ACCOUNT = 751;
const LARGEST_ACCOUNT = 3046;
/** What one more path, controller or contract adds to that, on average. */
const ACCOUNT_ENTRY = 140;
const CONTROLLERS_OF_VAULT = 2;

export class StorageReads {
  readonly #world: World;
  readonly #domains = new Map<string, Domain[]>();
  readonly #contracts = new Set<string>();
  readonly #collections = new Map<Sized, { readonly bytes: number; unread: number }>();
  /** Of what has been read, the bytes that a transaction may have changed. */
  #writable = 0;

  constructor(world: World) {
    this.#world = world;
  }

  /** Whether the run has used storage at all. If not, it has made every value that it can reach. */
  get hasBegun(): boolean {
    return this.#domains.size > 0;
  }

  openDomain(address: string, domain: Domain): void {
    const opened = this.#domains.get(address) ?? this.#openAccount(address);
    if (opened.includes(domain)) return;
    if (domain === "storage") this.#writable += this.#smallValuesOf(address);
    opened.push(domain);
    charge(weights.AtreeMapGet);
  }

  /** `id` is that of the contract's type. */
  loadContract(id: string): void {
    if (this.#contracts.has(id)) return;
    this.#contracts.add(id);
    this.openDomain(`0x${id.split(".")[1]}`, "contracts");
    charge(weights.AtreeMapGet);
  }

  /** The more of a collection has been read, the likelier it is that the element's slab has been. */
  readElement(collection: Sized): void {
    const state = this.#stateOf(collection);
    if (!state || state.unread === 0) return;
    // The first look also reads the slab that lists the others.
    const slabs = state.unread === state.bytes ? 2 : state.unread / state.bytes;
    const bytes = Math.min(state.unread, Math.ceil(SLAB * slabs));
    state.unread -= bytes;
    this.#writable += bytes;
    charge(bytes * weights.GetValue);
  }

  /** An array's last slab is the same however often it is used. */
  readEnd(collection: Sized): void {
    if (!this.#collections.has(collection)) this.readElement(collection);
  }

  readWhole(collection: Sized): void {
    const state = this.#stateOf(collection);
    if (!state) return;
    charge(state.unread * weights.GetValue);
    state.unread = 0;
  }

  /** Ends a transaction that has changed something. */
  writeBack(): void {
    charge(Math.max(this.#writable, SMALLEST_ACCOUNT) * weights.SetValue);
  }

  #openAccount(address: string): Domain[] {
    const opened: Domain[] = [];
    this.#domains.set(address, opened);
    charge(this.#smallValuesOf(address) * weights.GetValue);
    return opened;
  }

  #smallValuesOf(address: string): number {
    const world = this.#world;
    if (address === world.network.serviceAddress && !world.isBare) return LARGEST_ACCOUNT;
    const account = world.accounts.get(address);
    if (!account) return SMALLEST_ACCOUNT;
    const entries = account.contracts.size + Math.max(account.lastCapabilityId - CONTROLLERS_OF_VAULT, 0);
    let bytes = SMALLEST_ACCOUNT + entries * ACCOUNT_ENTRY;
    // The vault's paths arrive when they are first used, which must not change a cost.
    account.stored.visit((_, path) => {
      if (!path.includes("/flowToken")) bytes += ACCOUNT_ENTRY;
      return bytes < LARGEST_ACCOUNT;
    });
    return Math.min(bytes, LARGEST_ACCOUNT);
  }

  /** Absent for a collection that this run has made. */
  #stateOf(collection: Sized): { readonly bytes: number; unread: number } | undefined {
    let state = this.#collections.get(collection);
    if (!state && collection.$epoch < journal.run) {
      const size = roughSize(collection);
      const bytes = size > LARGEST_INLINED ? size : 0;
      state = { bytes, unread: bytes };
      this.#collections.set(collection, state);
    }
    return state;
  }
}

const SCALAR = 5;
const CONTAINER_HEAD = 16;
/** A digest and a key. */
const DICTIONARY_ENTRY = 16;
const SLAB_REFERENCE = 19;

/** In bytes. A collection is judged by its first element, so that this takes no longer for a large one. */
function roughSize(value: Value, depth = 0): number {
  const inner = innermost(value);
  const content = inner instanceof Box ? inner.value : inner;
  if (typeof content === "string") return SCALAR + content.length;
  if (!(content instanceof Container)) return SCALAR;
  if (depth > 4) return SLAB_REFERENCE;
  const inlined = (part: Value): number => {
    const size = roughSize(part, depth + 1);
    return size > LARGEST_INLINED ? SLAB_REFERENCE : size;
  };
  if (content instanceof ArrayValue || content instanceof DictionaryValue) {
    const first = content instanceof ArrayValue ? content.items[0] : content.firstValue();
    return CONTAINER_HEAD + content.length * (inlined(first) + (content instanceof ArrayValue ? 0 : DICTIONARY_ENTRY));
  }
  return [...content.$parts()].reduce<number>((size, part) => size + inlined(part), CONTAINER_HEAD);
}
