import type { CompositeType } from "../../frontend/types/model.ts";
import { spend } from "../core/meter.ts";
import { exportEvent } from "../export/export-values.ts";
import type { Value } from "../values/base/value.ts";
import { running } from "./execution.ts";

const EVENT_COST = 64;

/** The values have the forms of the event's fields. */
export function emit(type: CompositeType, values: readonly Value[]): void {
  spend(EVENT_COST * (1 + values.length));
  running().events.push(exportEvent(type, values));
}
