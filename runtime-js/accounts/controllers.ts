import {
  accountCapabilityControllerType,
  storageCapabilityControllerType,
} from "../../frontend/types/built-in-types.ts";
import type { ReferenceType, Type } from "../../frontend/types/model.ts";
import { numberTypes, storagePathType } from "../../frontend/types/primitives.ts";
import { isSubtype } from "../../frontend/types/subtyping.ts";
import { fail } from "../core/failure.ts";
import { change } from "../core/journal.ts";
import { spend } from "../core/meter.ts";
import type { AccountState } from "../state/account-state.ts";
import { ControllerState } from "../state/controller-state.ts";
import { box } from "../values/base/forms.ts";
import { loadable } from "../values/base/unloadable.ts";
import { type Field, typeOf } from "../values/base/value.ts";
import { requireStorableName } from "../values/operations/storability.ts";
import { Reference, targetFor } from "../values/ownership/reference.ts";
import { running } from "../world/execution.ts";
import { emitFlowEvent } from "../world/flow-events.ts";
import { accountReference } from "./account.ts";
import { requireAccount } from "./account-view.ts";
import { Capability } from "./capability.ts";
import { store } from "./store.ts";

abstract class Controller extends ControllerState {
  constructor(state: AccountState, borrowed: ReferenceType) {
    requireAccount(state.address);
    requireStorableName(borrowed);
    super(state, ++change(state).lastCapabilityId, borrowed);
    store(state.controllers, this.$id, this);
  }

  get capabilityID(): number {
    return this.live().$id;
  }

  get borrowType(): ReferenceType {
    return this.live().$borrowed;
  }

  get capability(): Capability {
    return loadable(new Capability(this.$state.address, this.capabilityID, this.$borrowed));
  }

  get tag(): string {
    return this.live().$tag;
  }

  set tag(tag: string) {
    change<Controller>(this.live()).$tag = tag;
    running().storageLoops?.noteChange();
  }

  setTag(tag: string): void {
    this.tag = tag;
  }

  delete(): void {
    store(this.$state.controllers, this.capabilityID, undefined);
  }

  override $fields(): Field[] {
    return [
      ["borrowType", this.$borrowed],
      ["capabilityID", box(this.$id, numberTypes.UInt64)],
    ];
  }

  protected live(): this {
    if (this.$state.controllers.get(this.$id) !== this) fail("deleted-controller", "controller is deleted");
    return this;
  }
}

export class StorageController extends Controller {
  readonly $target: string;

  constructor(state: AccountState, borrowed: ReferenceType, path: string) {
    super(state, borrowed);
    this.$target = path;
    noteGroupChange(state, path);
    emitFlowEvent("StorageCapabilityControllerIssued", this.$id, state.address, borrowed, path);
  }

  get $type(): Type {
    return storageCapabilityControllerType;
  }

  $borrow(type: ReferenceType): Reference | null {
    const value = this.$state.stored.get(this.$target);
    if (value === undefined || !isSubtype(typeOf(loadable(targetFor(value))), type.referenced)) return null;
    return new Reference(value, type, { stored: this.$state.stored, path: this.$target });
  }

  target(): string {
    return this.live().$target;
  }

  retarget(path: string): void {
    for (const each of [this.target(), path]) noteGroupChange(this.$state, each);
    running().storageLoops?.noteChange();
    change<StorageController>(this).$target = path;
    running().whyLastNil = undefined;
    emitFlowEvent("StorageCapabilityControllerTargetChanged", this.$id, this.$state.address, path);
  }

  override delete(): void {
    super.delete();
    noteGroupChange(this.$state, this.$target);
    emitFlowEvent("StorageCapabilityControllerDeleted", this.$id, this.$state.address);
  }

  override $fields(): Field[] {
    return [...super.$fields(), ["target", box(this.$target, storagePathType)]];
  }
}

export class AccountController extends Controller {
  readonly $target = undefined;

  constructor(state: AccountState, borrowed: ReferenceType) {
    super(state, borrowed);
    noteGroupChange(state);
    emitFlowEvent("AccountCapabilityControllerIssued", this.$id, state.address, borrowed);
  }

  get $type(): Type {
    return accountCapabilityControllerType;
  }

  $borrow(type: ReferenceType): Reference {
    return accountReference(this.$state.address, type);
  }

  override delete(): void {
    super.delete();
    noteGroupChange(this.$state);
    emitFlowEvent("AccountCapabilityControllerDeleted", this.$id, this.$state.address);
  }
}

/** The controllers that target a path, or without one those of the account itself. */
export function controllersOf(state: AccountState, path?: string): ControllerState[] {
  spend(state.controllers.size);
  return state.controllers.values().filter(({ $target }) => $target === path);
}

/** Tells apart the groups that `controllersOf` gives. */
export function groupName({ address }: AccountState, path = ""): string {
  return address + path;
}

function noteGroupChange(state: AccountState, path?: string): void {
  running().controllerLoops?.noteChange(groupName(state, path));
}
