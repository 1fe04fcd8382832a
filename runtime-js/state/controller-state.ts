import type { ReferenceType } from "../../frontend/types/model.ts";
import { type Journaled, journal } from "../core/journal.ts";
import { CadenceObject } from "../values/base/value.ts";
import type { Reference } from "../values/ownership/reference.ts";
import type { AccountState } from "./account-state.ts";

/** What an account keeps of a capability that it has issued. Its subclasses have the members that Cadence sees. */
export abstract class ControllerState extends CadenceObject implements Journaled {
  readonly $epoch = journal.epoch;
  readonly $state: AccountState;
  readonly $id: number;
  readonly $borrowed: ReferenceType;
  readonly $tag: string = "";
  /** A storage path. Absent where the capability is for the account itself. */
  abstract readonly $target: string | undefined;

  constructor(state: AccountState, id: number, borrowed: ReferenceType) {
    super();
    this.$state = state;
    this.$id = id;
    this.$borrowed = borrowed;
  }

  abstract $borrow(type: ReferenceType): Reference | null;

  /** The same controller in a copy of its account. Nothing is issued. */
  $copyFor($state: AccountState, $borrowed: ReferenceType): ControllerState {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { $state, $borrowed });
  }
}
