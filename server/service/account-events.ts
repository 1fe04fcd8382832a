// The network's own events that tell of a change to an account.

import type { JsonEvent } from "../../runtime-js/export/json-cadence.ts";
import type { AccountEvents, Event, EventFilter } from "../model/answers.ts";
import { quote, refuse } from "../model/errors.ts";
import type { Address, Block, EmittedEvent } from "../model/records.ts";
import { eventsIn, requireSmall, testOf } from "./results.ts";

const accountEventTypes: readonly string[] = [
  "AccountCreated",
  "AccountKeyAdded",
  "AccountKeyRemoved",
  "AccountContractAdded",
  "AccountContractUpdated",
  "AccountContractRemoved",
  "InboxValuePublished",
  "InboxValueUnpublished",
  "InboxValueClaimed",
].map((name) => `flow.${name}`);

/** An event passes if both lists name it, where an empty one names all. */
export function accountEventReader({ types = [], addresses = [] }: EventFilter): (block: Block) => AccountEvents {
  const other = types.find((type) => !accountEventTypes.includes(type));
  if (other !== undefined)
    refuse("invalid", `${quote(other)} is no event of accounts: choose from ${accountEventTypes.join(", ")}`);
  requireSmall({ addresses });
  const isWanted = testOf({ types: types.length > 0 ? types : accountEventTypes });
  return (block) => {
    const byAccount = new Map<Address, Event[]>();
    for (const event of eventsIn(block, isWanted).events) {
      for (const address of accountsOf(event).filter((each) => addresses.length === 0 || addresses.includes(each))) {
        byAccount.set(address, [...(byAccount.get(address) ?? []), event]);
      }
    }
    return { block, events: [...new Set([...byAccount.values()].flat())], byAccount };
  };
}

/** Every address in such an event is that of an account which it concerns. */
function accountsOf({ payload }: EmittedEvent): Address[] {
  const event: JsonEvent = JSON.parse(payload);
  return [...new Set(event.value.fields.flatMap(({ value }) => (value?.type === "Address" ? value.value : [])))];
}
