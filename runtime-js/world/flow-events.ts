import { hashAlgorithmType, publicKeyType } from "../../frontend/types/built-in-types.ts";
import { arrayOf, capabilityOf } from "../../frontend/types/constructors.ts";
import { CompositeType, type Type } from "../../frontend/types/model.ts";
import {
  addressType as address,
  metaType,
  numberTypes,
  publicPathType,
  storagePathType,
  stringType,
} from "../../frontend/types/primitives.ts";
import { setFields } from "../linking/fields.ts";
import type { Value } from "../values/base/value.ts";
import { emit } from "./events.ts";

const { Int, UFix64, UInt8, UInt64: id } = numberTypes;
const contractChange = { address, codeHash: arrayOf(UInt8, 32), contract: stringType };

/** The events that the network itself emits, and their fields. */
const declarations = {
  AccountCreated: { address },
  AccountKeyAdded: {
    address,
    publicKey: publicKeyType,
    weight: UFix64,
    hashAlgorithm: hashAlgorithmType,
    keyIndex: Int,
  },
  AccountKeyRemoved: { address, publicKey: Int },
  AccountContractAdded: contractChange,
  AccountContractUpdated: contractChange,
  AccountContractRemoved: contractChange,
  InboxValuePublished: { provider: address, recipient: address, name: stringType, type: metaType },
  InboxValueUnpublished: { provider: address, name: stringType },
  InboxValueClaimed: { provider: address, recipient: address, name: stringType },
  StorageCapabilityControllerIssued: { id, address, type: metaType, path: storagePathType },
  StorageCapabilityControllerTargetChanged: { id, address, path: storagePathType },
  StorageCapabilityControllerDeleted: { id, address },
  AccountCapabilityControllerIssued: { id, address, type: metaType },
  AccountCapabilityControllerDeleted: { id, address },
  CapabilityPublished: { address, path: publicPathType, capability: capabilityOf() },
  CapabilityUnpublished: { address, path: publicPathType },
} satisfies Record<string, Record<string, Type>>;

export type FlowEventName = keyof typeof declarations;

let types: ReadonlyMap<string, CompositeType> | undefined;

/** `name` is without the `flow.` prefix. */
export function flowEventType(name: string): CompositeType | undefined {
  types ??= new Map(Object.entries(declarations).map(([name, fields]) => [name, declare(name, fields)]));
  return types.get(name);
}

export function emitFlowEvent(name: FlowEventName, ...values: Value[]): void {
  const type = flowEventType(name);
  if (type) emit(type, values);
}

function declare(eventName: string, fields: Record<string, Type>): CompositeType {
  const event = new CompositeType("event", false, eventName, { prefix: "flow" }, undefined);
  setFields(event, Object.entries(fields));
  return event;
}
