// All that emitted code may take from the runtime. Built modules depend on it, so it only ever grows.
//
//     const { $arrayOf, $move, $Int, Int, log } = $runtime;
//
// These are two helpers, a built-in type, the operations of a number type, and a function that Cadence has in scope.

import { builtInTypeIds, builtInTypeNamed } from "../../frontend/types/built-in-types.ts";
import {
  arrayOf,
  capabilityOf,
  dictionaryOf,
  entitlementSet,
  functionOf,
  intersectionOf,
  optionalOf,
  rangeOf,
  referenceTo,
} from "../../frontend/types/constructors.ts";
import { TypeParameter } from "../../frontend/types/model.ts";
import { numberTypes } from "../../frontend/types/primitives.ts";
import type { Capability } from "../accounts/capability.ts";
import { Contract, DeclaredComposite, nextUuid, Resource } from "../accounts/composite-classes.ts";
import type { DeployedContract } from "../accounts/contracts.ts";
import { change, journal } from "../core/journal.ts";
import { enter, leave, spend } from "../core/meter.ts";
import { interpolate } from "../export/format.ts";
import type { Block } from "../library/blocks.ts";
import { failCondition, failOutOfReach } from "../library/control.ts";
import { HashAlgorithms } from "../library/cryptography.ts";
import { Abstract, numbers } from "../library/numbers.ts";
import { Addresses, Characters, Paths, Strings, template } from "../library/text.ts";
import { Types } from "../library/types.ts";
import type { RuntimeInterface } from "../linking/module.ts";
import type { Unit } from "../linking/unit.ts";
import {
  box,
  convert,
  fitTo,
  force,
  forceTagged,
  optional,
  optionalOrNil,
  tag,
  unbox,
  unwrap,
} from "../values/base/forms.ts";
import { LazyVariable } from "../values/base/lazy-variable.ts";
import { borrow } from "../values/base/unloadable.ts";
import { copy, equal, valid } from "../values/base/value.ts";
import { ArrayValue, ResourceArray, storableTypes } from "../values/collections/array.ts";
import { DictionaryValue, ResourceDictionary } from "../values/collections/dictionary.ts";
import { ReferencedArray } from "../values/collections/referenced-array.ts";
import {
  attach,
  attaching,
  attachmentBase,
  attachmentOf,
  detach,
  forEachAttachment,
} from "../values/composites/attachments.ts";
import { bindImplementation } from "../values/composites/bound-methods.ts";
import { type EnumValue, enumValue, findEnumValue } from "../values/composites/enum.ts";
import { overwrite, readIfSet, requireApart, takeField } from "../values/composites/fields.ts";
import {
  asReceiver,
  cast,
  castExactly,
  castPlainly,
  forceCast,
  getType,
  isInstance,
} from "../values/operations/casts.ts";
import { bind, FunctionValue, mapOptional } from "../values/operations/function.ts";
import { storableType } from "../values/operations/storability.ts";
import {
  destroy,
  failInvalidated,
  move,
  moveCount,
  moveInto,
  replace,
  requireOwned,
  requireUnmoved,
} from "../values/ownership/container.ts";
import { destroyPart, markAliased, takeOut } from "../values/ownership/emptied-values.ts";
import {
  Reference,
  refer,
  referToPart,
  referToReceiver,
  trackReference,
  withExactType,
} from "../values/ownership/reference.ts";
import { emit } from "../world/events.ts";
import { globals } from "./globals.ts";

export type { Definition, PublicMember } from "../linking/composition.ts";
export type { CadenceModule, EntryPoint, Place, Positions, SourceDigest } from "../linking/module.ts";

/** What the generator may name. A module finds each with a `$` in front, which no Cadence name can have. */
export const helpers = {
  ...{ arrayOf, capabilityOf, dictionaryOf, entitlementSet, functionOf, intersectionOf, optionalOf, rangeOf },
  ...{ referenceTo, TypeParameter, storableType, storableTypes },
  ...{ enter, leave, spend, journal, change, nextUuid, emit, failCondition, failOutOfReach, LazyVariable },
  ...{
    box,
    unbox,
    tag,
    convert,
    optional,
    unwrap,
    force,
    forceTagged,
    asReceiver,
    optionalOrNil,
    fitTo,
    copy,
    borrow,
    getType,
    cast,
    castPlainly,
    castExactly,
    forceCast,
    isInstance,
    equal,
  },
  ...{ Array: ArrayValue, ResourceArray, ReferencedArray, Dictionary: DictionaryValue, ResourceDictionary },
  ...{
    Composite: DeclaredComposite,
    Resource,
    Contract,
    enumValue,
    findEnumValue,
    Function: FunctionValue,
    bind,
    bindImplementation,
    mapOptional,
  },
  ...{
    move,
    moveInto,
    replace,
    takeField,
    requireApart,
    overwrite,
    takeOut,
    markAliased,
    readIfSet,
    destroy,
    moveCount,
    requireUnmoved,
    requireOwned,
    failInvalidated,
  },
  ...{
    Reference,
    refer,
    referToPart,
    valid,
    destroyPart,
    referToReceiver,
    withExactType,
    trackReference,
  },
  ...{ attach, attaching, attachmentBase, attachmentOf, detach, forEachAttachment },
  ...{ Abstract, Strings, Characters, Addresses, Paths, Types, HashAlgorithms, template, interpolate },
};

export type Helpers = typeof helpers;

/** The objects whose properties emitted code uses under names of ours. */
export interface RuntimeObjects {
  array: ArrayValue | ResourceArray;
  block: Block;
  capability: Capability;
  composite: DeclaredComposite | Resource;
  deployedContract: DeployedContract;
  dictionary: DictionaryValue | ResourceDictionary;
  enum: EnumValue;
  function: FunctionValue;
  journal: typeof journal;
  number: ReturnType<typeof numbers>;
  reference: Reference;
  unit: Unit;
  variable: LazyVariable;
}

/** Only modules of version 1 use these names. They find the helpers without the `$`, and ten under other names. */
export const onlyForOldModules = {
  ...helpers,
  globals,
  numbers,
  hold: helpers.referToReceiver,
  pin: helpers.withExactType,
  watch: helpers.trackReference,
  inUse: helpers.markAliased,
  adopt: helpers.moveInto,
  withdraw: helpers.takeOut,
  peek: helpers.readIfSet,
  now: helpers.moveCount,
  unmoved: helpers.requireUnmoved,
  stillOwned: helpers.requireOwned,
};

// Without a prototype it is a hash table from the start, where the engine would otherwise make a shape for each name.
const byName: Record<string, unknown> = Object.assign(Object.create(null), globals, onlyForOldModules);
for (const [name, helper] of Object.entries(helpers)) byName[`$${name}`] = helper;
for (const id of builtInTypeIds()) byName[`$${id.replaceAll(".", "$")}`] = builtInTypeNamed(id);

export const runtimeInterface: RuntimeInterface = byName;

// The operations of a number type take time to make, and most programs use few of them.
for (const type of Object.values(numberTypes)) {
  Object.defineProperty(runtimeInterface, type.name, { get: () => numbers(type) });
}
