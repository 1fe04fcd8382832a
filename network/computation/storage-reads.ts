// Flow charges for the bytes that a run reads and writes. It keeps values in slabs of about a kilobyte, and reads each
// slab once. We have no slabs, so this is a model: an account's small values lie together, and are read at its first
// use, while a large collection is read as far as the run goes into it.

import { LARGEST_INLINED } from "../../runtime-js/accounts/storage-size.ts";
import { journal } from "../../runtime-js/core/journal.ts";
import type { Unit } from "../../runtime-js/linking/unit.ts";
import type { ArrayValue } from "../../runtime-js/values/collections/array.ts";
import type { DictionaryValue } from "../../runtime-js/values/collections/dictionary.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { charge } from "./gauge.ts";
import { type Domain, describedSize, domainSizes, roughSize } from "./rough-sizes.ts";
import { weights } from "./weights.ts";

export type Sized = ArrayValue | DictionaryValue;

const SLAB = 1000;
/** Each slab has a head, and names the types of its values again. */
const SLAB_OVERHEAD = 1.2;
/** More than for a value, since the names of types are no part of what the limit applies to. */
const LARGEST_INLINED_DOMAIN = 700;
/** An account's status, and the head of the slab that lists its domains. */
const ACCOUNT_HEAD = 100;
/** The service account holds more than our standard contracts put there, so its domains have Flow's sizes. */
const SERVICE_DOMAINS = { storage: 1500, public: 400, controllers: 800, contracts: 1500, inbox: 0 };
const SERVICE_HEAD = 1100;
const WRITTEN_SHARE = 0.7;

interface OpenAccount {
  readonly sizes: Readonly<Record<Domain, number>>;
  readonly opened: Domain[];
}

export class StorageReads {
  readonly #world: World;
  readonly #accounts = new Map<string, OpenAccount>();
  readonly #contracts = new Set<Unit>();
  readonly #collections = new Map<Sized, { readonly bytes: number; unread: number }>();
  #bytes = 0;

  constructor(world: World) {
    this.#world = world;
  }

  /** Whether the run has used storage at all. If not, it has made every value that it can reach. */
  get hasBegun(): boolean {
    return this.#accounts.size > 0;
  }

  openDomain(address: string, domain: Domain): void {
    const { sizes, opened } = this.#accounts.get(address) ?? this.#openAccount(address);
    if (opened.includes(domain)) return;
    opened.push(domain);
    charge(weights.AtreeMapGet);
    if (sizes[domain] > LARGEST_INLINED_DOMAIN) this.#read(sizes[domain]);
  }

  loadContract(contract: Unit): void {
    const { address } = contract.location;
    if (!address || this.#contracts.has(contract)) return;
    this.#contracts.add(contract);
    this.openDomain(address, "contracts");
    charge(weights.AtreeMapGet);
    const size = describedSize(contract.instance);
    if (size > LARGEST_INLINED) this.#read(size);
  }

  /** The more of a collection has been read, the likelier it is that the element's slab has been. */
  readElement(collection: Sized): void {
    const state = this.#stateOf(collection);
    if (!state || state.unread === 0) return;
    // The first look also reads the slab that lists the others.
    const slabs = state.unread === state.bytes ? 2 : state.unread / state.bytes;
    const bytes = Math.min(state.unread, Math.ceil(SLAB * slabs));
    state.unread -= bytes;
    this.#read(bytes);
  }

  /** An array's last slab is the same however often it is used. */
  readEnd(collection: Sized): void {
    if (!this.#collections.has(collection)) this.readElement(collection);
  }

  readWhole(collection: Sized): void {
    const state = this.#stateOf(collection);
    if (!state) return;
    this.#read(state.unread);
    state.unread = 0;
  }

  /** Ends a transaction that has changed something. It is taken to write back most of what it has read. */
  writeBack(): void {
    charge(Math.ceil(this.#bytes * WRITTEN_SHARE) * weights.SetValue);
  }

  #read(bytes: number): void {
    this.#bytes += bytes;
    charge(bytes * weights.GetValue);
  }

  #openAccount(address: string): OpenAccount {
    const { isBare, network, accounts } = this.#world;
    const isService = !isBare && address === network.serviceAddress;
    const account = { sizes: isService ? SERVICE_DOMAINS : domainSizes(accounts.get(address), !isBare), opened: [] };
    this.#accounts.set(address, account);
    const inlined = Object.values(account.sizes).filter((size) => size <= LARGEST_INLINED_DOMAIN);
    this.#read(inlined.reduce((sum, size) => sum + size, isService ? SERVICE_HEAD : ACCOUNT_HEAD));
    return account;
  }

  /** Absent for a collection that this run has made. */
  #stateOf(collection: Sized): { readonly bytes: number; unread: number } | undefined {
    let state = this.#collections.get(collection);
    if (!state && collection.$epoch < journal.run) {
      const size = roughSize(collection);
      const bytes = size > LARGEST_INLINED ? Math.ceil(size * SLAB_OVERHEAD) : 0;
      state = { bytes, unread: bytes };
      this.#collections.set(collection, state);
    }
    return state;
  }
}
