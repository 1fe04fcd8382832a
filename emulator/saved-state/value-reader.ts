import { hexToBytes } from "@noble/hashes/utils.js";
import type { Type } from "../../frontend/types/model.ts";
import { anyType, voidType } from "../../frontend/types/primitives.ts";
import { isResource } from "../../frontend/types/properties.ts";
import { canBeNil, isBare, propertyName, represent } from "../../frontend/types/representation.ts";
import { Capability } from "../../runtime-js/accounts/capability.ts";
import { Resource } from "../../runtime-js/accounts/composite-classes.ts";
import { change } from "../../runtime-js/core/journal.ts";
import { blankComposite } from "../../runtime-js/linking/unit.ts";
import { tag, unbox } from "../../runtime-js/values/base/forms.ts";
import { Box, type Field, Some, type Value } from "../../runtime-js/values/base/value.ts";
import { makeArray } from "../../runtime-js/values/collections/array.ts";
import { type Entry, makeDictionary } from "../../runtime-js/values/collections/dictionary.ts";
import { Composite } from "../../runtime-js/values/composites/composite.ts";
import { EnumValue, enumValue } from "../../runtime-js/values/composites/enum.ts";
import { isSet, writeField } from "../../runtime-js/values/composites/fields.ts";
import { makeIrregular } from "../../runtime-js/values/composites/irregular.ts";
import { type Container, containerIn, type Holder, moveInto } from "../../runtime-js/values/ownership/container.ts";
import type {
  ContainerIndex,
  SavedCapability,
  SavedComposite,
  SavedContainer,
  SavedScalar,
  SavedValue,
} from "./format.ts";
import { builtInType, failUnsound, type TypeReader } from "./type-reader.ts";

/** Builds values anew. No `init` runs. */
export class ValueReader {
  /** Whether any composite has a field for which its type has no place. */
  hasFormerFields = false;
  readonly #types: TypeReader;
  readonly #built: (Container | undefined)[];

  /** Builds all containers, the innermost first. The contracts among them exist already, and are only filled. */
  constructor(types: TypeReader, saved: readonly SavedContainer[], contracts: ReadonlyMap<ContainerIndex, Composite>) {
    this.#types = types;
    this.#built = saved.map(() => undefined);
    for (let index = saved.length - 1; index >= 0; index--) {
      const next = saved[index];
      this.#built[index] = next && this.#container(next, contracts.get(index));
    }
  }

  /** Gives it tagged. */
  read(saved: SavedValue): Value {
    if (saved === null || typeof saved !== "object") return saved;
    if (Array.isArray(saved)) return scalar(saved);
    if ("container" in saved) return this.#built[saved.container] ?? failUnsound("container");
    if ("type" in saved) return this.#types.read(saved.type);
    if ("capability" in saved) return this.capability(saved);
    if ("some" in saved) {
      let value = this.read(saved.some);
      for (let level = 0; level < saved.levels; level++) value = new Some(value);
      return value;
    }
    const [type, raw] = [this.#types.readAs("composite", saved.enum), unbox(this.read(saved.rawValue))];
    return typeof raw === "number" || typeof raw === "bigint" ? enumValue(type, raw) : new EnumValue(type, undefined);
  }

  /** The same, and a resource is given to `holder`. */
  readInto(holder: Holder, saved: SavedValue): Value {
    return movedInto(holder, this.read(saved));
  }

  capability({ address, capability, borrows }: SavedCapability): Capability {
    return new Capability(address, capability, this.#types.readAs("reference", borrows));
  }

  #container(saved: SavedContainer, contract: Composite | undefined): Container {
    if ("fields" in saved) return this.#composite(saved, contract);
    if ("entries" in saved) {
      const type = this.#types.readAs("dictionary", saved.type);
      const form = saved.isUnconverted ? anyType : type.value;
      const entries = saved.entries.map(
        ([key, value]): Entry => [untag(this.read(key), type.key), untag(this.read(value), form)],
      );
      return makeDictionary(type, entries, form);
    }
    const type = this.#types.readAs("array", saved.type);
    if ("bytes" in saved) return makeArray(type, Array.from(hexToBytes(saved.bytes)));
    const form = saved.isUnconverted ? anyType : type.element;
    return makeArray(
      type,
      saved.items.map((item) => untag(this.read(item), form)),
      form,
    );
  }

  #composite(saved: SavedComposite, contract: Composite | undefined): Composite {
    const type = this.#types.readAs("composite", saved.type);
    const composite = contract ?? blankComposite(type) ?? failUnsound("class");
    const former: Field[] = [];
    const unset = new Set(type.members.keys());
    for (const [name, field] of saved.fields) {
      const [value, declared] = [this.readInto(composite, field), type.members.get(name)?.type];
      if (name === "uuid" && composite instanceof Resource) writeField(composite, name, unbox(value));
      else if (declared) writeField(composite, name, untag(value, declared));
      else former.push([name, value]);
      unset.delete(name);
    }
    for (const [name, field] of saved.formerFields ?? []) former.push([name, this.readInto(composite, field)]);
    // A constructor gives every field a place. A standard contract has those too that its `init` has filled.
    if (!contract) for (const name of unset) Reflect.deleteProperty(composite, propertyName(name));
    if (saved.attachments)
      change(composite).$attachments = saved.attachments.map((each) => this.#attachment(each, composite));
    if (former.length > 0) change(composite).$formerFields = former;
    const isIncomplete = [...unset].some((name) => !isSet(composite, propertyName(name)));
    if (saved.isIrregular || isIncomplete || former.length > 0) makeIrregular(composite);
    this.hasFormerFields ||= former.length > 0;
    return composite;
  }

  #attachment(index: ContainerIndex, base: Composite): Composite {
    const attachment = this.#built[index];
    if (!(attachment instanceof Composite)) failUnsound("attachment");
    change(attachment).$parent = base;
    return attachment;
  }
}

/** Makes `holder` the parent of the value, if that is a resource. */
export function movedInto(holder: Holder, value: Value): Value {
  const container = containerIn(value);
  return container && isResource(container.$type) ? moveInto(holder, value) : value;
}

function scalar([name, text]: SavedScalar): Value {
  const type = builtInType(name);
  if (type === voidType) return undefined;
  return type.kind === "number" ? tag(represent(type, BigInt(text)), type) : new Box(text, type);
}

/** The inverse of `tag`. Unlike `fitTo` it converts nothing, so a nested nil keeps its level. */
export function untag(value: Value, type: Type): Value {
  if (type.kind !== "optional") return isBare(type) ? unbox(value) : value;
  return value instanceof Some && !canBeNil(type.inner) ? untag(value.value, type.inner) : value;
}
