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
import { failCondition } from "../library/control.ts";
import { HashAlgorithms } from "../library/cryptography.ts";
import { globals } from "../library/globals.ts";
import { Abstract, numbers } from "../library/numbers.ts";
import { Addresses, Characters, Paths, Strings, template } from "../library/text.ts";
import { Types } from "../library/types.ts";
import { enter, leave, spend } from "../meter.ts";
import { ArrayValue, ResourceArray } from "../values/array.ts";
import { attach, attaching, attachmentBase, attachmentOf, detach, forEachAttachment } from "../values/attachments.ts";
import { cast, castPlainly, forceCast, getType, isInstance } from "../values/casts.ts";
import { Composite, Contract, nextUuid, peek, Resource, takeField } from "../values/composite.ts";
import { adopt, destroy, failInvalidated, move, now, replace, stillOwned, unmoved } from "../values/container.ts";
import { DictionaryValue, ResourceDictionary } from "../values/dictionary.ts";
import { enumCase, findEnumCase } from "../values/enum.ts";
import { equal } from "../values/equality.ts";
import { interpolate } from "../values/format.ts";
import { box, convert, fitTo, force, forceTagged, optional, tag, unbox, unwrap } from "../values/forms.ts";
import { bind, FunctionValue, mapOptional } from "../values/function.ts";
import { LazyVariable } from "../values/lazy-variable.ts";
import { hold, Reference, refer, referToPart, valid, withReceiver } from "../values/reference.ts";
import { storableType } from "../values/storability.ts";
import { copy } from "../values/value.ts";

export const runtimeInterface = {
  ...{ arrayOf, capabilityOf, dictionaryOf, entitlementSet, functionOf, intersectionOf, optionalOf, rangeOf },
  ...{ referenceTo, TypeParameter, storableType },
  ...{ enter, leave, spend, journal, change, nextUuid, emit, failCondition, LazyVariable },
  ...{
    box,
    unbox,
    tag,
    convert,
    optional,
    unwrap,
    force,
    forceTagged,
    fitTo,
    copy,
    getType,
    cast,
    castPlainly,
    forceCast,
    isInstance,
    equal,
  },
  ...{ Array: ArrayValue, ResourceArray, Dictionary: DictionaryValue, ResourceDictionary },
  ...{ Composite, Resource, Contract, enumCase, findEnumCase, Function: FunctionValue, bind, mapOptional },
  ...{ move, adopt, replace, takeField, peek, destroy, now, unmoved, stillOwned, failInvalidated },
  ...{ Reference, refer, referToPart, valid, hold, withReceiver },
  ...{ attach, attaching, attachmentBase, attachmentOf, detach, forEachAttachment },
  ...{ numbers, Abstract, Strings, Characters, Addresses, Paths, Types, HashAlgorithms, template, interpolate },
  globals,
};

export type RuntimeInterface = typeof runtimeInterface;
