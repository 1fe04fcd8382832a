// The network's own events that tell of a change to an account.

import type { JsonEvent } from "../../runtime-js/export/json-cadence.ts";
import type { Address, EmittedEvent } from "../model/records.ts";

export const accountEventTypes: readonly string[] = [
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

/** Every address in such an event is that of an account which it concerns. */
export function accountsOf({ payload }: EmittedEvent): Address[] {
  const event: JsonEvent = JSON.parse(payload);
  return [...new Set(event.value.fields.flatMap(({ value }) => (value?.type === "Address" ? value.value : [])))];
}
