import type { CompositeType, LabelledParameter, Type } from "../../frontend/types/model.ts";

/** A field or a parameter. A label is given only where one is written. */
export type Slot = readonly [name: string, type: Type, label?: string];

export function parametersOf(slots: readonly Slot[]): LabelledParameter[] {
  return slots.map(([name, type, label]) => ({ name, type, label }));
}

/** An event's fields are its parameters too. */
export function setFields(container: CompositeType, fields: readonly Slot[]): void {
  for (const [name, type] of fields) {
    container.members.set(name, { name, type, kind: "var", access: { kind: "all" }, container });
  }
  if (container.keyword === "event") container.initializer = { isView: true, parameters: parametersOf(fields) };
}
