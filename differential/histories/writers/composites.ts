// What can be done with the fields and attachments of a struct, a resource, an attachment or a contract.

import type { Field } from "../model/contracts.ts";
import {
  type Authorization,
  all,
  granted,
  isResource,
  moved,
  readThrough,
  referenceTo,
  type Type,
  type TypeOf,
} from "../model/types.ts";
import type { Body } from "./body.ts";
import { opened } from "./contract-source.ts";
import { dispose, rework } from "./owned-values.ts";
import { follow, type Receiver, type Use, unwrap } from "./uses.ts";
import { value } from "./values.ts";

export function compositeUses(body: Body, { name, type, limit }: Receiver<TypeOf<"composite">>): Use[] {
  const { random, world } = body;
  const composite = world.composite(type.name);
  const attachment = random.pickIfAny(world.attachmentsFor(type.name));
  const fields = composite?.fields ?? [];
  const field =
    (random.chance(0.5) && random.pickIfAny(fields.filter((each) => world.holdsEntitlements(each.type)))) ||
    random.pickIfAny(fields);
  const eachAttachment = () => {
    const found = body.name();
    const parameter = `p0: &Any${type.isResource ? "Resource" : "Struct"}Attachment`;
    body.line(`let ${found}: {String: Bool} = {}`);
    body.line(`${name}.forEachAttachment(fun (${parameter}) { ${found}[p0.getType().identifier] = true })`);
    return body.line(`log(${found})`);
  };
  return [
    ...(field ? fieldUses(body, name, field, limit) : []),
    [1, () => body.line(`log(${name}.version())`)],
    [type.isResource && !composite?.base ? 0.7 : 0, () => body.line(`log([${name}.uuid, ${name}.owner?.address])`)],
    [
      3,
      () => attachment && unwrap(body, `${name}[${attachment.name}]`, referenceTo({ ...type, name: attachment.name })),
    ],
    [composite?.base ? 0 : 0.7, eachAttachment],
  ];
}

export function fieldUses(body: Body, receiver: string, field: Field, limit: Authorization | undefined): Use[] {
  const { name, type } = field;
  const read = typeOfRead(body, field, limit);
  const reference = opened(type);
  const replace = () => `${receiver}.set_${name}(${moved(type, value(body, type, 1))})`;
  const takeAndReturn = () =>
    dispose(body, `${receiver}.set_${name}(${moved(type, rework(body, replace(), type))})`, type);
  return [
    [7, () => read && follow(body, `${receiver}.${name}`, read)],
    [3, () => dispose(body, replace(), type)],
    [body.world.isStorable(type) ? 1.5 : 0, takeAndReturn],
    [4, () => reference && follow(body, `${receiver}.open_${name}()`, reference)],
  ];
}

function typeOfRead({ world }: Body, { type, guard }: Field, limit: Authorization | undefined): Type | undefined {
  if (!limit) return isResource(type) ? undefined : type;
  const held = granted(limit);
  const mapping = world.declared("mapping").find(({ name }) => name === guard);
  if (!mapping) return guard && !held.includes(guard) ? undefined : readThrough(type, limit);
  const reached = mapping.relations.filter(([from]) => held.includes(from)).map(([, to]) => to);
  const image = all(...new Set([...reached, ...(mapping.hasIdentity ? held : [])]));
  return readThrough(type, image, image);
}
