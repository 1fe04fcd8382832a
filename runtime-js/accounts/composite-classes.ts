// The classes that generated ones extend. They add what a composite knows of the chain: its owner, uuid and events.

import { numberTypes } from "../../frontend/types/primitives.ts";
import { change, journal } from "../core/journal.ts";
import type { DestructionEvent } from "../linking/composition.ts";
import { box } from "../values/base/forms.ts";
import type { Field } from "../values/base/value.ts";
import { Composite } from "../values/composites/composite.ts";
import type { Reference } from "../values/ownership/reference.ts";
import { emit } from "../world/events.ts";
import { running } from "../world/execution.ts";
import { accountReference, ownerOf } from "./account.ts";

/** Structs, attachments and transactions extend this one directly. */
export class DeclaredComposite extends Composite {
  /** Those of the interfaces first. */
  declare readonly $destructionEvents: readonly DestructionEvent[];

  get owner(): Reference | null {
    return ownerOf(this);
  }

  /** Events are read from the whole resource, but emitted after those of the resources inside. */
  override $destroy(): void {
    const events = this.$destructionEvents;
    if (events.length === 0) {
      super.$destroy();
      return;
    }
    const values = events.map((event) => event.values.call(this));
    super.$destroy();
    events.forEach(({ type }, index) => void emit(type, values[index] ?? []));
  }
}

export class Resource extends DeclaredComposite {
  declare readonly uuid: number;

  override $fields(): Field[] {
    return [["uuid", box(this.uuid, numberTypes.UInt64)], ...super.$fields()];
  }
}

export function nextUuid(): number {
  return ++change(running().world.counters).resources;
}

export class Contract extends DeclaredComposite {
  override readonly $epoch = journal.epoch;

  get account(): Reference {
    return accountReference(this.$type.location?.address ?? "");
  }
}
