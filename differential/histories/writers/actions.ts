// Where a chain of statements starts.

import { chooseReferenceTo, chooseType } from "../model/choose-types.ts";
import { all, canBeReferenced, printed } from "../model/types.ts";
import type { Body } from "./body.ts";
import { capabilityActions } from "./capabilities.ts";
import { fieldUses } from "./composites.ts";
import { dispose } from "./owned-values.ts";
import { storageActions } from "./storage.ts";
import { explore, follow } from "./uses.ts";
import { value } from "./values.ts";

/** The generator of the curve P-256, which is a valid public key. */
const PUBLIC_KEY =
  "6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c2964fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5";

export function act(body: Body): true {
  const { random } = body;
  if (!body.hasRoom) return body.line(`log(a${body.account()}.storage.storagePaths.length)`);
  const earlier = random.pickIfAny(body.variables);
  return random.choose([
    ...storageActions(body),
    ...capabilityActions(body),
    [4, () => earlier && explore(body, earlier)],
    [3, () => makeTemporary(body)],
    [5, () => referToEntitlements(body)],
    [3, () => useContract(body)],
    [1, () => useKeys(body)],
  ]);
}

function makeTemporary(body: Body): true {
  const isResource = body.random.chance(0.15);
  const type = chooseType(body, { isResource, isStorable: isResource }, body.random.between(1, 3));
  return dispose(body, value(body, type), type);
}

/** What a reference gives of a value's entitlements is where they can be won back. */
function referToEntitlements(body: Body): true | undefined {
  const { random, world } = body;
  const types = random.several(6, 6, () =>
    chooseType(body, { isResource: false, isStorable: false }, random.between(0, 3)),
  );
  const type = types.find(
    (each) => canBeReferenced(each) && each.kind !== "capability" && world.holdsEntitlements(each),
  );
  if (!type) return undefined;
  const name = body.hold(value(body, type), type);
  const reference = chooseReferenceTo(body, type);
  body.makeRoom(6);
  return follow(body, `&${name} as ${printed(reference)}`, reference);
}

function useContract(body: Body): true | undefined {
  const { random, world } = body;
  const contract = random.pickIfAny(world.usable);
  if (!contract) return undefined;
  const { name, account } = contract;
  const field = random.pickIfAny(contract.fields);
  const deployed = `a${account}.contracts.get(name: "${name}")`;
  const borrowed = `a${account}.contracts.borrow<&${name}>(name: "${name}")!`;
  return random.choose([
    // Outside itself, a contract is a reference without entitlements.
    ...(field ? fieldUses(body, random.chance(0.8) ? name : borrowed, field, all()) : []),
    [1, () => body.line(`log(${name}.version())`)],
    [0.5, () => body.line(`log(${deployed}?.publicTypes()?.length)`)],
    [2, () => lookUpType(body)],
  ]);
}

function lookUpType(body: Body): true | undefined {
  const { random, world } = body;
  const contract = random.pick(world.contracts);
  const name = random.pickIfAny([...contract.declarations.map((each) => each.name), ...contract.removed]);
  return name ? body.line(`log(CompositeType("A.000000000000000${contract.account}.${name}"))`) : undefined;
}

function useKeys(body: Body): true {
  const { random } = body;
  const keys = `a${body.account()}.keys`;
  const key = `PublicKey(publicKey: "${PUBLIC_KEY}".decodeHex(), signatureAlgorithm: SignatureAlgorithm.ECDSA_P256)`;
  const hash = random.pick(["SHA2_256", "SHA3_256"]);
  const index = random.pick([0, 0, 1, 2]);
  const shown = random.choose([
    [
      3,
      () =>
        `${keys}.add(publicKey: ${key}, hashAlgorithm: HashAlgorithm.${hash}, weight: ${random.between(0, 1000)}.0).keyIndex`,
    ],
    [3, () => `${keys}.revoke(keyIndex: ${index})?.isRevoked`],
    [1, () => `[${keys}.count, ${keys}.get(keyIndex: ${index})?.weight]`],
  ]);
  return body.line(`log(${shown})`);
}
