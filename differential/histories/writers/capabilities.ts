// Capabilities, their controllers, public paths and the inbox.

import { chooseReferenceTo, narrowed, widened } from "../model/choose-types.ts";
import {
  all,
  erased,
  isResource,
  printed,
  type ReferenceType,
  referenceTo,
  type Type,
  type TypeOf,
} from "../model/types.ts";
import {
  ACCOUNTS,
  type Controller,
  INBOX_NAMES,
  type Offer,
  PUBLIC_PATHS,
  RESOURCE_PATHS,
  STRUCT_PATHS,
} from "../model/world.ts";
import { act } from "./actions.ts";
import type { Body } from "./body.ts";
import { chooseSlot } from "./storage.ts";
import { explore, follow, type Receiver, type Use, unwrap } from "./uses.ts";
import { issue } from "./values.ts";

const capabilityOf = (inner: ReferenceType): Type => ({ kind: "capability", inner });

const isForStorage = ({ type }: Controller): boolean => printed(type.inner) !== "Account";

export function capabilityActions(body: Body): Use[] {
  return [
    [4, () => issueNew(body)],
    [3, () => useOffer(body)],
    [3, () => useController(body)],
    [0.5, () => iterateControllers(body)],
    [0.6, () => useAccountCapability(body)],
  ];
}

export function capabilityUses(body: Body, receiver: Receiver<TypeOf<"capability">>): Use[] {
  const { name, limit } = receiver;
  const type = receiver.type.inner;
  const isOwned = limit ? 0 : 1;
  const other = related(body, type);
  return [
    [8, () => unwrap(body, `${name}.borrow()`, type)],
    [2, () => body.line(`log([${name}.check(), ${name}.id, ${name}.address])`)],
    [2 * isOwned, () => unwrap(body, `(${name} as Capability).borrow<${printed(other)}>()`, other)],
    [isOwned, () => body.line(`log((${name} as Capability).check<${printed(other)}>())`)],
  ];
}

/** A type to ask a capability for, which it may or may not allow. */
function related(body: Body, type: ReferenceType): ReferenceType {
  if (!body.world.canName(type))
    return referenceTo(erased(type.inner.kind === "abstract" ? type.inner.inner : type.inner));
  const other = body.random.pick([widened, narrowed])(body, type);
  return other.kind === "reference" && body.random.chance(0.5) ? other : type;
}

function issueNew(body: Body): true | undefined {
  const { random, world } = body;
  const slot = chooseSlot(body);
  if (!slot || !world.canName(slot.type)) return undefined;
  const { account } = slot;
  const isPublic = random.chance(0.45);
  const chosen = chooseReferenceTo(body, slot.type);
  // Flow refuses to publish a capability with entitlements.
  const type = isPublic && random.chance(0.95) ? { ...chosen, authorization: all() } : chosen;
  const capability = issue(body, type, slot);
  if (isPublic) {
    const name = random.pick(PUBLIC_PATHS);
    if (random.chance(0.95)) body.line(`a${account}.capabilities.unpublish(/public/${name})`);
    body.line(`a${account}.capabilities.publish(${capability}, at: /public/${name})`);
    offer(body, { account, name, type });
  } else if (random.chance(0.6)) {
    const [name, recipient] = [INBOX_NAMES[isResource(type.inner) ? "resource" : "struct"], random.pick(ACCOUNTS)];
    body.line(`a${account}.inbox.publish(${capability}, name: "${name}", recipient: 0x0${recipient})`);
    offer(body, { account, name, type, recipient });
  }
  return explore(body, { name: capability, type: capabilityOf(type) });
}

function offer({ world }: Body, added: Offer): void {
  world.offers = [
    ...world.offers.filter(({ account, name }) => account !== added.account || name !== added.name),
    added,
  ];
}

function useOffer(body: Body): true | undefined {
  const { random, world } = body;
  const chosen = random.pickIfAny(world.offers);
  if (!chosen) return undefined;
  const { account, name, recipient } = chosen;
  // The inbox fails where the type does not fit.
  const type = recipient && world.canName(chosen.type) && random.chance(0.8) ? chosen.type : related(body, chosen.type);
  const take = (expression: string) => {
    world.offers = world.offers.filter((each) => each !== chosen);
    return world.canName(type) ? unwrap(body, expression, capabilityOf(type)) : body.line(`log(${expression})`);
  };
  const argument = `<${printed(type)}>`;
  if (recipient) {
    const claimer = random.chance(0.85) ? recipient : random.pick(ACCOUNTS);
    const claim = `a${claimer}.inbox.claim${argument}("${name}", provider: 0x0${account})`;
    return take(random.chance(0.7) ? claim : `a${account}.inbox.unpublish${argument}("${name}")`);
  }
  const capabilities = `getAccount(0x0${account}).capabilities`;
  const show = (expression: string) => body.line(`log(${expression})`);
  const [borrow, get] = ["borrow", "get"].map((method) => `${capabilities}.${method}${argument}(/public/${name})`);
  if (!borrow || !get) return undefined;
  return random.choose([
    [3, () => (world.canName(type) ? unwrap(body, borrow, type) : show(borrow))],
    [3, () => (world.canName(type) ? follow(body, get, capabilityOf(type)) : show(get))],
    [1, () => take(`a${account}.capabilities.unpublish(/public/${name}) as? Capability${argument}`)],
  ]);
}

function useController(body: Body): true | undefined {
  const { random, world } = body;
  const chosen = random.pickIfAny(world.controllers.filter(isForStorage));
  if (!chosen) return undefined;
  const name = body.name();
  const lookUp = `a${chosen.account}.capabilities.storage.getController(byCapabilityID: ${chosen.id})`;
  return body.block(`if let ${name} = ${lookUp}`, () => control(body, name, chosen.type));
}

function control(body: Body, name: string, type: ReferenceType): void {
  const { random, world } = body;
  const path = () =>
    (random.chance(0.6) && chooseSlot(body)?.path) || random.pick([...STRUCT_PATHS, ...RESOURCE_PATHS]);
  const capability = `${name}.capability as? Capability<${printed(type)}>`;
  for (let left = random.between(1, 3); left > 0; left--) {
    random.choose([
      [3, () => body.line(`${name}.retarget(/storage/${path()})`)],
      [2, () => body.line(`${name}.setTag("t${random.between(0, 99)}")`)],
      [1, () => body.line(`log([${name}.tag, ${name}.target(), ${name}.borrowType, ${name}.capability])`)],
      [world.canName(type) ? 2 : 0, () => unwrap(body, capability, capabilityOf(type))],
      [left === 1 ? 3 : 0.2, () => body.line(`${name}.delete()`)],
      [body.hasRoom ? 1 : 0, () => act(body)],
    ]);
  }
}

/** The order of controllers is open, so only one turn does anything. */
function iterateControllers(body: Body): true | undefined {
  const { random, world } = body;
  const slot = chooseSlot(body);
  const chosen = random.pickIfAny(
    world.controllers.filter((each) => each.account === slot?.account && isForStorage(each)),
  );
  if (!slot || !chosen) return undefined;
  const name = body.name("p");
  const write = () => {
    body.block(`if ${name}.capabilityID == ${chosen.id}`, () => control(body, name, chosen.type));
    body.line(`return ${random.pick(["true", `${name}.capabilityID != ${chosen.id}`])}`);
  };
  const head = `a${slot.account}.capabilities.storage.forEachController(forPath: /storage/${slot.path}`;
  return body.visitor("controllers", `${head}, fun (${name}: &StorageCapabilityController): Bool`, write);
}

function useAccountCapability(body: Body): true {
  const { random, world } = body;
  const account = body.account();
  const capabilities = `a${account}.capabilities.account`;
  const id = world.controllers.filter((each) => each.account === account).length + 1;
  const type = referenceTo({ kind: "scalar", name: "Account" }, all(...random.subset(["Storage", "Keys", "Inbox"])));
  const earlier = world.controllers.filter((each) => each.account === account && !isForStorage(each));
  const chosen = random.pickIfAny(earlier);
  if (chosen && random.chance(0.7)) {
    const change = random.pick(["delete()", `setTag("t${id}")`]);
    return body.line(`${capabilities}.getController(byCapabilityID: ${chosen.id})?.${change}`);
  }
  world.controllers = [...world.controllers, { account, id, type }];
  return body.line(`log(${capabilities}.issue<${printed(type)}>().borrow()?.address)`);
}
