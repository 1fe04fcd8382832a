import type { Capability } from "../accounts/capability.ts";
import type { Controller } from "../accounts/controllers.ts";
import type { AccountKey } from "../accounts/keys.ts";
import { type Journaled, journal } from "../core/journal.ts";
import { Table } from "../core/table.ts";
import type { CadenceModule } from "../linking/module.ts";
import type { Value } from "../values/base/value.ts";
import type { Contract } from "../values/composites/composite.ts";
import { clock, type Holder } from "../values/ownership/container.ts";
import { running } from "../world/execution.ts";

/** One version of a contract in an account. An update makes a new one around the same instance. */
export interface Deployment {
  readonly address: string;
  readonly name: string;
  readonly module: CadenceModule;
  /** Absent for a contract interface. */
  readonly instance: Contract | undefined;
}

/** All that the chain keeps for one account. It is the parent of the resources that it stores. */
export class AccountState implements Holder, Journaled {
  readonly $parent = null;
  readonly $movedAt = 0;
  readonly $epoch = journal.epoch;
  readonly address: string;
  /** Tagged values by their whole path. A public path holds a capability. */
  readonly stored: Table<string, Value>;
  readonly contracts = new Table<string, Deployment>();
  readonly controllers: Table<number, Controller>;
  readonly inbox = new Table<string, { readonly recipient: string; readonly capability: Capability }>();
  readonly keys: readonly AccountKey[] = [];
  readonly lastCapabilityId: number = 0;

  constructor(address: string, stored = new Table<string, Value>(), controllers = new Table<number, Controller>()) {
    this.address = address;
    this.stored = stored;
    this.controllers = controllers;
  }
}

/** Sets or deletes an entry in one of an account's tables. Storage references then look at their paths again. */
export function store<Key, Item>(table: Table<Key, Item>, key: Key, item: Item | undefined): void {
  if (item === undefined) table.delete(key);
  else table.set(key, item);
  clock.now++;
  const execution = running();
  execution.storageVisits.noteChange();
  execution.lastMiss = undefined;
}
