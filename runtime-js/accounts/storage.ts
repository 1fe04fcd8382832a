import { accountStorageType } from "../../frontend/types/built-in-types.ts";
import { arrayOf, functionOf, optionalOf } from "../../frontend/types/constructors.ts";
import { describeType } from "../../frontend/types/identifiers.ts";
import type { ReferenceType, Type } from "../../frontend/types/model.ts";
import { boolType, metaType, numberTypes, publicPathType, storagePathType } from "../../frontend/types/primitives.ts";
import { isResource } from "../../frontend/types/properties.ts";
import { isSubtype } from "../../frontend/types/subtyping.ts";
import { Failure, fail } from "../core/failure.ts";
import { noteWritten } from "../core/journal.ts";
import { spend } from "../core/meter.ts";
import type { CadenceNumber } from "../numbers/index.ts";
import type { AccountState } from "../state/account-state.ts";
import { box, fitTo, tag, typeOfPath } from "../values/base/forms.ts";
import { inKeyOrder } from "../values/base/key-order.ts";
import { loadable } from "../values/base/unloadable.ts";
import { copy, type Field, Some, storedVoid, typeOf, type Value } from "../values/base/value.ts";
import { ArrayValue } from "../values/collections/array.ts";
import { canStandAs, mismatchOf } from "../values/operations/casts.ts";
import type { FunctionValue } from "../values/operations/function.ts";
import { moveInto, moveOut } from "../values/ownership/container.ts";
import { discard } from "../values/ownership/emptied-values.ts";
import { Reference, targetFor } from "../values/ownership/reference.ts";
import { running } from "../world/execution.ts";
import { OpenLoops } from "../world/open-loops.ts";
import { AccountView, requireAccount } from "./account-view.ts";
import { Capability } from "./capability.ts";
import { hit, missStored } from "./nil-hints.ts";
import { storageUsedBy } from "./storage-size.ts";
import { store } from "./store.ts";

export class AccountStorage extends AccountView {
  get $type(): Type {
    return accountStorageType;
  }

  get used(): CadenceNumber {
    requireAccount(this.$state.address);
    return storageUsedBy(this.$state);
  }

  get capacity(): CadenceNumber {
    return running().world.network.storageCapacityOf(this.$state.address);
  }

  get publicPaths(): ArrayValue {
    return new ArrayValue(arrayOf(publicPathType), this.paths(publicPathType));
  }

  get storagePaths(): ArrayValue {
    return new ArrayValue(arrayOf(storagePathType), this.paths(storagePathType));
  }

  save(value: Value, path: string, type: Type): void {
    requireFree(this.$state, path);
    const tagged = value === undefined ? storedVoid : tag(value, type);
    store(this.$state.stored, path, isResource(type) ? moveInto(this.$state, tagged) : tagged);
    noteWritten(tagged);
  }

  type(path: string): Type | null {
    const value = this.$state.stored.get(path);
    return value === undefined ? null : typeOf(value);
  }

  load(path: string, type: Type): Value {
    const value = this.read(path, type);
    if (value === undefined) return null;
    store(this.$state.stored, path, undefined);
    if (isResource(typeOf(value))) return fitTo(new Some(moveOut(value)), optionalOf(type));
    const loaded = copy(value);
    discard(this.$state, value);
    return fitTo(new Some(loaded), optionalOf(type));
  }

  copy(path: string, type: Type): Value {
    const value = this.read(path, type);
    return value === undefined ? null : fitTo(new Some(copy(value)), optionalOf(type));
  }

  check(path: string, type: Type): boolean {
    const value = this.$state.stored.get(path);
    return value !== undefined && canStandAs(typeOf(loadable(value)), type);
  }

  borrow(path: string, type: ReferenceType): Reference | null {
    const { stored } = this.$state;
    // A stored reference fails whatever type is asked for.
    targetFor(stored.get(path));
    const value = this.read(path, type.referenced, isSubtype);
    return value === undefined ? null : new Reference(value, type, { stored, path });
  }

  forEachPublic(visitor: FunctionValue): void {
    this.forEach(publicPathType, visitor);
  }

  forEachStored(visitor: FunctionValue): void {
    this.forEach(storagePathType, visitor);
  }

  override $fields(): Field[] {
    return [
      ["used", box(this.used, numberTypes.UInt64)],
      ["capacity", box(this.capacity, numberTypes.UInt64)],
      ["publicPaths", this.publicPaths],
      ["storagePaths", this.storagePaths],
    ];
  }

  private read(path: string, expected: Type, fits = canStandAs): Value {
    const value = this.$state.stored.get(path);
    if (value === undefined) {
      missStored(this.$state, path);
      return undefined;
    }
    const actual = typeOf(loadable(value));
    if (fits(actual, expected)) return hit(value);
    const place = `${path} in account ${this.$state.address}`;
    fail("stored-value-type-mismatch", `stored value type mismatch: ${mismatchOf(expected, actual)}, at ${place}`);
  }

  private paths(domain: Type): string[] {
    spend(this.$state.stored.size);
    return inKeyOrder(this.$state.stored.keys()).filter((path) => typeOfPath(path) === domain);
  }

  /** Values whose contract no longer loads are passed over. */
  private forEach(domain: Type, visitor: FunctionValue): void {
    const execution = running();
    execution.storageLoops ??= new OpenLoops();
    const { world, storageLoops } = execution;
    const visit = visitor.as(functionOf([domain, metaType], boolType));
    const { stored } = this.$state;
    const paths = this.paths(domain).filter((path) => !world.linker.unloadableTypes || canBeLoaded(stored.get(path)));
    if (storageLoops.completes(paths, (path) => visit(path, typeOf(stored.get(path))))) return;
    fail("storage-mutated-during-iteration", "storage iteration continued after modifying storage");
  }
}

/** A capability also needs the type of its controller, and that of what it points at. */
function canBeLoaded(stored: Value): boolean {
  try {
    loadable(stored);
    if (stored instanceof Capability) stored.$controllerFor(stored.$borrowed)?.$borrow(stored.$borrowed);
    return true;
  } catch (error) {
    if (error instanceof Failure && error.code !== "computation-limit") return false;
    throw error;
  }
}

export function requireFree({ stored, address }: AccountState, path: string): void {
  requireAccount(address);
  const occupant = stored.get(path);
  if (occupant === undefined) return;
  const message = `failed to save object: path ${path} in account ${address} already stores an object`;
  fail("overwrite", `${message}, of type \`${describeType(typeOf(occupant))}\``);
}
