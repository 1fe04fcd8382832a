// The names by which emitted code reaches the runtime. They are taken from the runtime's own types, so a name that it
// lacks does not compile. Members that Cadence defines, such as `append`, go by the names that the checker gives.

import type { Helpers, RuntimeObjects } from "../../runtime-js/interface/runtime-interface.ts";
import * as js from "../javascript/builders.ts";

export type { Helpers };

export type Helper = keyof Helpers;

export type HelperFunction = {
  [Name in Helper]: Helpers[Name] extends (...values: never[]) => unknown ? Name : never;
}[Helper];

type MemberOf<Owner> = Owner extends unknown ? keyof Owner & string : never;

export type RuntimeMember = MemberOf<RuntimeObjects[keyof RuntimeObjects]>;

export type LinkMember = MemberOf<RuntimeObjects["unit"]>;

export type NumberOperation = MemberOf<RuntimeObjects["number"]>;

/** The parameters of `link`: the runtime's interface, and the module as one chain has it. */
export const RUNTIME = "$runtime";
export const LINK = "$link";

/** A property of one of the runtime's objects, such as the `target` of a reference. */
export function member(object: js.Expression, name: RuntimeMember): js.Assignable {
  return js.member(object, name);
}

export function invoke(object: js.Expression, name: RuntimeMember, values: js.Expression[] = []): js.Expression {
  return js.invoke(object, name, values);
}

export function callLink(name: LinkMember, ...values: js.Expression[]): js.Expression {
  return js.invoke(js.name(LINK), name, values);
}

export type Entries<Shape> = { readonly [Key in keyof Shape]?: js.Expression | undefined };

/** An object literal that the runtime reads as a `Shape`. */
export function record<Shape>(entries: Entries<Shape>): js.Expression {
  return js.record(entries);
}
