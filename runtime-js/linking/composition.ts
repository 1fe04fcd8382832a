// Completes a class with what its interfaces give it. This happens once, at linking, so a call pays for none of it.

import { allConformances } from "../../frontend/types/conformances.ts";
import type { CompositeType, Type } from "../../frontend/types/model.ts";
import { bridgeName, isConversionObservable, propertyName } from "../../frontend/types/representation.ts";
import { convert, tag } from "../values/base/forms.ts";
import type { Value } from "../values/base/value.ts";
import type { Composite, NarrowerResult } from "../values/composites/composite.ts";
import { failUnset } from "../values/composites/fields.ts";
import type { Slot } from "./fields.ts";

type Method = (this: Composite, ...values: Value[]) => Value;

/** Where the body's result is narrower than the interface declares, `ownResult` gives it tagged and unconverted. */
type Conditions = (body: Method, ownResult?: () => Value) => Method;

/** A `ResourceDestroyed` event, and how its fields are read from the resource. */
export interface DestructionEvent {
  readonly type: CompositeType;
  values(this: Composite): Value[];
}

/** A field, or with `parameters` a function, whose `type` is then that of its result. */
export interface PublicMember {
  readonly name: string;
  readonly type: Type;
  readonly parameters?: readonly Slot[];
  readonly isView?: boolean;
}

/** What a module says about one of its composites or interfaces. Functions go by their property names. */
export interface Definition {
  readonly conformances?: readonly CompositeType[];
  readonly fields?: readonly Slot[];
  readonly class?: new () => Composite;
  /** Of a contract. */
  readonly initializer?: readonly Slot[];
  /** Of a contract: what JavaScript may use. */
  readonly members?: readonly PublicMember[];
  /** Of an attachment. */
  readonly base?: Type;
  /** Of an enum. */
  readonly rawType?: Type;
  readonly cases?: readonly string[];
  /** Of an interface: its default functions. */
  readonly defaults?: Readonly<Record<string, Method>>;
  /** Of an interface: each puts a function's conditions around its body. */
  readonly conditions?: Readonly<Record<string, Conditions>>;
  /**
   * Of an interface: the result types of its functions with conditions, and those that an implementation may narrow
   * in a way that shows. Of a class: the result types of its functions that are narrower than an interface declares.
   */
  readonly results?: Readonly<Record<string, Type>>;
  readonly destructionEvent?: DestructionEvent;
}

export function compose(
  type: CompositeType,
  definition: Definition,
  prototype: object,
  definitionOf: (type: CompositeType) => Definition,
): void {
  const interfaces = allConformances(type).map((each) => ({ type: each, ...definitionOf(each) }));
  const methodAt = (name: string): Method => Reflect.get(prototype, name);
  const setMethod = (name: string, method: Method): void => define(prototype, name, method);

  // The first interface's conditions are the outermost.
  for (const { defaults = {} } of interfaces.toReversed()) {
    for (const [name, method] of Object.entries(defaults)) if (!Object.hasOwn(prototype, name)) setMethod(name, method);
  }
  for (const { conditions = {}, results } of interfaces.toReversed()) {
    for (const [name, surround] of Object.entries(conditions)) {
      const [own, promised] = [resultOf(definition.results, name), resultOf(results, name)];
      const body = methodAt(name);
      setMethod(
        name,
        own && promised && isConversionObservable(promised)
          ? surroundNarrower(body, surround, own, promised)
          : surround(body),
      );
    }
  }
  for (const { type: declarer, results = {} } of interfaces) {
    for (const [name, promised] of Object.entries(results).filter(([, result]) => isConversionObservable(result))) {
      const own = resultOf(definition.results, name);
      setMethod(bridgeName(name, declarer), own ? widened(methodAt(name), own, promised) : methodAt(name));
    }
  }

  const events = [...interfaces, definition].flatMap(({ destructionEvent }) => destructionEvent ?? []);
  define(prototype, "$destructionEvents", events);
  define(prototype, "$type", type);
  const narrower = Object.entries(definition.results ?? {}).map(([name, own]): [string, NarrowerResult] => {
    const outermost = interfaces.find(({ conditions = {} }) => Object.hasOwn(conditions, name));
    return [name, { own, shown: resultOf(outermost?.results, name) ?? own }];
  });
  define(prototype, "$narrowerResults", new Map(narrower));
  if (type.keyword === "contract") for (const name of type.members.keys()) guardField(prototype, name);
}

function resultOf(results: Definition["results"], name: string): Type | undefined {
  return results && Object.hasOwn(results, name) ? results[name] : undefined;
}

function widened(method: Method, own: Type, promised: Type): Method {
  return function (...values) {
    return convert(method.apply(this, values), own, promised);
  };
}

/** The conditions see the result as the interface declares it, and the caller as the class does. */
function surroundNarrower(body: Method, surround: Conditions, own: Type, promised: Type): Method {
  return function (...values) {
    let result: Value;
    const run = (): Value => {
      result = body.apply(this, values);
      return convert(result, own, promised);
    };
    surround(run, () => tag(result, own)).apply(this, values);
    return result;
  };
}

/** Any code can reach a contract by its name while `init` is still running, so the checker cannot rule this out. */
function guardField(prototype: object, name: string): void {
  const property = propertyName(name);
  Object.defineProperty(prototype, property, {
    get: () => failUnset(name),
    set(value: Value) {
      Object.defineProperty(this, property, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

function define(prototype: object, name: string, value: unknown): void {
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}
