// A deployed contract as a JavaScript object. It can do what a script or a transaction without signers could.

import { propertyName } from "../../frontend/types/representation.ts";
import { fail } from "../core/failure.ts";
import type { Entrance } from "../errors/error.ts";
import { argumentsFromPlain } from "../import/arguments.ts";
import type { PublicMember } from "../linking/composition.ts";
import { parametersOf } from "../linking/fields.ts";
import type { CadenceModule } from "../linking/module.ts";
import { definitionOf } from "../linking/unit.ts";
import type { Deployment } from "../state/account-state.ts";
import { tag } from "../values/base/forms.ts";
import type { Value } from "../values/base/value.ts";
import type { Composite } from "../values/composites/composite.ts";
import { readField } from "../values/composites/fields.ts";
import { running } from "../world/execution.ts";
import type { World } from "../world/world.ts";

/** Runs an action as the chain runs any program, and gives its result as plain JavaScript. */
export type Perform = (entrance: Entrance, kind: "script" | "transaction", action: () => Value) => unknown;

/** Where several accounts hold a contract of the name, a module means the one that was deployed from it. */
export function findContract(world: World, wanted: string | CadenceModule, address: string | undefined): Deployment {
  if (typeof wanted === "string") return world.requireContract(wanted, address);
  const { kind, name = "", path } = wanted;
  if (kind !== "contract") fail("invalid-option", `${path} is no contract`);
  const homes = world.homes.get(name)?.filter((home) => world.deployedAt(home, name)?.module === wanted);
  return world.requireContract(name, address ?? (homes?.length === 1 ? homes[0] : undefined));
}

/** Each use looks the contract up anew, since it may have been updated or undone. */
export function viewOf(deployment: Deployment, perform: Perform): Record<string, unknown> {
  const view: Record<string, unknown> = {};
  const { $type } = instanceOf(deployment);
  const { class: Class, members = [] } = definitionOf($type);
  const offered = new Map(members.map((member) => [member.name, member]));
  const functions = Object.getOwnPropertyNames(Class?.prototype ?? {}).filter((name) => !/\$|^constructor$/.test(name));
  // Members that are not offered are there only to say why.
  for (const name of new Set([...offered.keys(), ...$type.members.keys(), ...functions])) {
    const { parameters, isView } = offered.get(name) ?? {};
    const get = (): unknown => perform(get, "script", () => use(deployment, name, undefined));
    const call = (...args: unknown[]): unknown =>
      perform(call, isView ? "script" : "transaction", () => use(deployment, name, args));
    const set = (): unknown =>
      perform(set, "script", () => fail("invalid-option", `only the contract can set \`${deployment.name}.${name}\``));
    const access = parameters ? { value: call } : { get, set };
    if (offered.has(name) || name !== "then")
      Object.defineProperty(view, name, { ...access, enumerable: offered.has(name) });
  }
  return Object.freeze(view);
}

function instanceOf({ address, name }: Deployment): Composite {
  const { world } = running();
  const { instance } = world.linker.unitOf(world.requireContract(name, address));
  return (
    instance ?? fail("invalid-option", `\`${name}\` is a contract interface, which has no fields or functions to use`)
  );
}

/** Reads a field, or with `args` calls a function. */
function use(deployment: Deployment, name: string, args: readonly unknown[] | undefined): Value {
  const contract = instanceOf(deployment);
  const member: PublicMember | undefined = definitionOf(contract.$type).members?.find((each) => each.name === name);
  if (!member || !member.parameters !== !args) {
    const rule = "it must be `access(all)`, and its types must be ones that can cross, which a resource cannot";
    fail("member-not-accessible", `JavaScript cannot use \`${deployment.name}.${name}\`: ${rule}`);
  }
  if (!member.parameters || !args) return tag(readField(contract, name), member.type);
  const values = argumentsFromPlain(args, parametersOf(member.parameters));
  return tag(Reflect.apply(Reflect.get(contract, propertyName(name)), contract, values), member.type);
}
