import { CHANGE_COST, journal } from "../core/journal.ts";
import { spend } from "../core/meter.ts";
import type { Table } from "../core/table.ts";
import { clock } from "../values/ownership/container.ts";
import { running } from "../world/execution.ts";

/** Sets or deletes an entry in one of an account's tables. Storage references then look at their paths again. */
export function store<Key, Item>(table: Table<Key, Item>, key: Key, item: Item | undefined): void {
  const recorded = journal.changes.length;
  if (item === undefined) table.delete(key);
  else table.set(key, item);
  // An account that this run has made needs no record, but its entries take memory all the same.
  if (item !== undefined && journal.changes.length === recorded) spend(CHANGE_COST);
  clock.now++;
  const execution = running();
  execution.storageLoops?.noteChange();
  execution.whyLastNil = undefined;
}
