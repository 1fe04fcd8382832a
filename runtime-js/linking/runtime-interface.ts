// All that emitted code may call. Built modules depend on it, so within one version it only ever grows.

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
import { emit } from "../events.ts";
import { change, journal } from "../journal.ts";
import { failCondition, failOutOfReach } from "../library/control.ts";
import { HashAlgorithms } from "../library/cryptography.ts";
import { globals } from "../library/globals.ts";
import { Abstract, numbers } from "../library/numbers.ts";
import { Addresses, Characters, Paths, Strings, template } from "../library/text.ts";
import { Types } from "../library/types.ts";
import { enter, leave, spend } from "../meter.ts";
import { asReceiver, cast, castPlainly, forceCast, getType, isInstance } from "../values/casts.ts";
import { ArrayValue, ResourceArray } from "../values/collections/array.ts";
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
import { Composite, Contract, nextUuid, Resource } from "../values/composites/composite.ts";
import { enumValue, findEnumValue } from "../values/composites/enum.ts";
import { overwrite, peek, requireApart, takeField } from "../values/composites/fields.ts";
import { equal } from "../values/equality.ts";
import { interpolate } from "../values/format.ts";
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
} from "../values/forms.ts";
import { bind, bindImplementation, FunctionValue, mapOptional } from "../values/function.ts";
import { LazyVariable } from "../values/lazy-variable.ts";
import {
  adopt,
  destroy,
  failInvalidated,
  move,
  now,
  replace,
  stillOwned,
  unmoved,
} from "../values/ownership/container.ts";
import { hold, pin, Reference, refer, referToPart, watch } from "../values/ownership/reference.ts";
import { destroyPart, inUse, withdraw } from "../values/ownership/remains.ts";
import { storableType, storableTypes } from "../values/storability.ts";
import { copy, valid } from "../values/value.ts";

export const runtimeInterface = {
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
    getType,
    cast,
    castPlainly,
    forceCast,
    isInstance,
    equal,
  },
  ...{ Array: ArrayValue, ResourceArray, ReferencedArray, Dictionary: DictionaryValue, ResourceDictionary },
  ...{
    Composite,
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
    adopt,
    replace,
    takeField,
    requireApart,
    overwrite,
    withdraw,
    inUse,
    peek,
    destroy,
    now,
    unmoved,
    stillOwned,
    failInvalidated,
  },
  ...{ Reference, refer, referToPart, valid, destroyPart, hold, pin, watch },
  ...{ attach, attaching, attachmentBase, attachmentOf, detach, forEachAttachment },
  ...{ numbers, Abstract, Strings, Characters, Addresses, Paths, Types, HashAlgorithms, template, interpolate },
  globals,
};

export type RuntimeInterface = typeof runtimeInterface;
