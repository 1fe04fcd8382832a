import type { Table } from "../core/table.ts";
import { clock } from "../values/ownership/container.ts";
import { running } from "../world/execution.ts";

/** Sets or deletes an entry in one of an account's tables. Storage references then look at their paths again. */
export function store<Key, Item>(table: Table<Key, Item>, key: Key, item: Item | undefined): void {
  if (item === undefined) table.delete(key);
  else table.set(key, item);
  clock.now++;
  const execution = running();
  execution.storageLoops?.noteChange();
  execution.whyLastNil = undefined;
}
