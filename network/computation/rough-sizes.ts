// How many bytes Flow's encoding takes, roughly. `storage.used` has a closer model, but that looks at every value once,
// and these must take no longer for a large account than for a small one.

import { LARGEST_INLINED, SLAB_REFERENCE } from "../../runtime-js/accounts/storage-size.ts";
import type { AccountState } from "../../runtime-js/state/account-state.ts";
import { CapabilityValue } from "../../runtime-js/values/base/capability-value.ts";
import { Box, innermost, type Value } from "../../runtime-js/values/base/value.ts";
import { ArrayValue } from "../../runtime-js/values/collections/array.ts";
import { DictionaryValue } from "../../runtime-js/values/collections/dictionary.ts";
import { Composite } from "../../runtime-js/values/composites/composite.ts";
import { isIrregular } from "../../runtime-js/values/composites/irregular.ts";
import { Container } from "../../runtime-js/values/ownership/container.ts";

/** The parts of an account's storage, each of which is a map of its own. */
export type Domain = "storage" | "public" | "contracts" | "controllers" | "inbox";

/** A larger domain is split, and a lookup reads only a part. */
const LARGEST_SLAB = 1500;

const SCALAR = 5;
const CAPABILITY = 85;
const CONTAINER_HEAD = 16;
/** A digest and a key. */
const ENTRY = 16;
/** A slab names a composite's type and fields once, however many values of it there are. */
const TYPE_NAME = 45;
const FIELD_NAME = 20;
/** With its entry in the list of its path. */
const CONTROLLER = 130;
const DEEPEST = 4;

/** What the FLOW vault and its two capabilities take. */
const VAULT: Readonly<Record<Domain, number>> = { storage: 160, public: 220, controllers: 270, contracts: 0, inbox: 0 };
const CONTROLLERS_OF_VAULT = 2;

/** A collection is judged by its first element. A size above `enough` may be given too small, but never as `enough` or less. */
export function roughSize(value: Value, enough = Infinity, depth = 0): number {
  if (typeof value !== "object") return typeof value === "string" ? SCALAR + value.length : SCALAR;
  const inner = innermost(value);
  const content = inner instanceof Box ? inner.value : inner;
  if (typeof content === "string") return SCALAR + content.length;
  if (content instanceof CapabilityValue) return CAPABILITY;
  if (!(content instanceof Container)) return SCALAR;
  if (depth > DEEPEST) return SLAB_REFERENCE;
  if (content instanceof ArrayValue) return CONTAINER_HEAD + content.length * partSize(content.items[0], depth);
  if (content instanceof DictionaryValue)
    return CONTAINER_HEAD + content.length * (ENTRY + partSize(content.firstValue(), depth));
  let size = CONTAINER_HEAD;
  for (const part of content.$parts()) {
    size += partSize(part, depth);
    if (size > enough) break;
  }
  return size;
}

function partSize(part: Value, depthOfParent: number): number {
  return inParent(roughSize(part, LARGEST_INLINED, depthOfParent + 1));
}

/** Of a value that is the only one of its type in its slab. */
export function describedSize(value: Value): number {
  return sizeOfNames(value) + roughSize(value);
}

/** The names alone are too much for a large composite, whose fields then need no look. */
function sizeInDomain(value: Value): number {
  const names = sizeOfNames(value);
  return inParent(names > LARGEST_INLINED ? names : names + roughSize(value, LARGEST_INLINED - names));
}

function sizeOfNames(value: Value): number {
  const content = innermost(value);
  if (!(content instanceof Composite)) return 0;
  const fields = isIrregular(content) ? content.$fields().length : content.$type.members.size;
  return TYPE_NAME + fields * FIELD_NAME;
}

export function inParent(size: number): number {
  return size > LARGEST_INLINED ? SLAB_REFERENCE : size;
}

/** As much of each domain as one lookup reads. A vault arrives when it is first used, which must not change a cost. */
export function domainSizes(account: AccountState | undefined, hasVault: boolean): Record<Domain, number> {
  const sizes = hasVault ? { ...VAULT } : { storage: 0, public: 0, controllers: 0, contracts: 0, inbox: 0 };
  if (!account) return sizes;
  const add = (domain: Domain, bytes: number): void => {
    sizes[domain] = Math.min(sizes[domain] + bytes, LARGEST_SLAB);
  };
  let visited = 0;
  account.stored.visit((value, path) => {
    const domain = path.startsWith("/public/") ? "public" : "storage";
    if (sizes[domain] < LARGEST_SLAB && !path.includes("/flowToken"))
      add(domain, path.length + ENTRY + sizeInDomain(value));
    return ++visited < LARGEST_SLAB / ENTRY;
  });
  account.contracts.visit(({ name, instance }) => {
    if (instance) add("contracts", name.length + ENTRY + sizeInDomain(instance));
    return sizes.contracts < LARGEST_SLAB;
  });
  add("controllers", Math.max(account.lastCapabilityId - (hasVault ? CONTROLLERS_OF_VAULT : 0), 0) * CONTROLLER);
  add("inbox", account.inbox.size * (ENTRY + CAPABILITY));
  return sizes;
}
