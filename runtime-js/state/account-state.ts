import { type Journaled, journal } from "../core/journal.ts";
import { Table } from "../core/table.ts";
import type { CadenceModule } from "../linking/module.ts";
import type { CadenceNumber } from "../numbers/index.ts";
import type { CapabilityValue } from "../values/base/capability-value.ts";
import type { Value } from "../values/base/value.ts";
import type { Composite } from "../values/composites/composite.ts";
import type { EnumCase } from "../values/composites/enum.ts";
import type { Holder } from "../values/ownership/container.ts";
import type { ControllerState } from "./controller-state.ts";

/** One version of a contract in an account. An update makes a new one around the same instance. */
export interface Deployment {
  readonly address: string;
  readonly name: string;
  readonly module: CadenceModule;
  /** Absent for a contract interface. */
  readonly instance: Composite | undefined;
}

export interface KeyState {
  readonly publicKey: Uint8Array;
  readonly signatureAlgorithm: EnumCase;
  readonly hashAlgorithm: EnumCase;
  readonly weight: CadenceNumber;
  readonly isRevoked: boolean;
  /** How many transactions the key has proposed, if any. Only a server counts them. */
  readonly sequenceNumber?: number;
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
  readonly controllers: Table<number, ControllerState>;
  readonly inbox = new Table<string, { readonly recipient: string; readonly capability: CapabilityValue }>();
  readonly keys: readonly KeyState[] = [];
  readonly lastCapabilityId: number = 0;

  constructor(
    address: string,
    stored = new Table<string, Value>(),
    controllers = new Table<number, ControllerState>(),
  ) {
    this.address = address;
    this.stored = stored;
    this.controllers = controllers;
  }
}
