import type { CompositeType } from "../frontend/types/model.ts";
import { running } from "./execution.ts";
import { exportEvent } from "./interchange/export-values.ts";
import { spend } from "./meter.ts";
import type { Value } from "./values/value.ts";

const EVENT_COST = 64;

/** The values have the forms of the event's fields. */
export function emit(type: CompositeType, values: readonly Value[]): void {
  spend(EVENT_COST * (1 + values.length));
  running().events.push(exportEvent(type, values));
}
