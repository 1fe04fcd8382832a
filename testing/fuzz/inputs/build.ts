// Turns an input into a value of the world that is running.

import { mapDeclaredTypes } from "../../../frontend/types/constructors.ts";
import type { NominalType, Type } from "../../../frontend/types/model.ts";
import { addressType, characterType, numberTypes, pathType } from "../../../frontend/types/primitives.ts";
import { represent } from "../../../frontend/types/representation.ts";
import { fail } from "../../../runtime-js/core/failure.ts";
import { parseTypeId } from "../../../runtime-js/import/import-types.ts";
import { Place } from "../../../runtime-js/import/place.ts";
import { blankComposite } from "../../../runtime-js/linking/unit.ts";
import { normalize } from "../../../runtime-js/text/strings.ts";
import { box, fitTo, tag } from "../../../runtime-js/values/base/forms.ts";
import type { Value } from "../../../runtime-js/values/base/value.ts";
import { makeArray } from "../../../runtime-js/values/collections/array.ts";
import { type Entry, makeDictionary } from "../../../runtime-js/values/collections/dictionary.ts";
import { enumValue } from "../../../runtime-js/values/composites/enum.ts";
import { running } from "../../../runtime-js/world/execution.ts";
import { type Input, pairsOf } from "./input.ts";
import { type Shape, shapeFor } from "./shape.ts";

/** Gives the `Test.TestAccount` of an address. */
export type AccountMaker = (address: string) => Value;

/** The value is tagged. It fails where a struct's `init` does. */
export function build(shape: Shape, input: Input, makeAccount: AccountMaker): Value {
  const own = shapeFor(shape, input);
  const part = (inner: Shape, item: Input | undefined, type: Type) =>
    item && fitTo(build(inner, item, makeAccount), type);
  switch (input.kind) {
    case "nil":
      return null;
    case "bool":
      return input.value;
    case "number":
      return tag(represent(numberTypes[input.type], input.value), numberTypes[input.type]);
    case "string":
      return normalize(input.value);
    case "character":
      return box(normalize(input.value), characterType);
    case "address":
      return box(input.value, addressType);
    case "path":
      return box(input.value, pathType);
    case "account":
      return makeAccount(input.value);
    case "type":
      return parseTypeId(input.value, new Place("type"));
  }
  if (own?.kind === "enum" && input.kind === "enum") {
    return enumValue(
      linked(own.type),
      own.type.rawType?.kind === "number" ? represent(own.type.rawType, BigInt(input.rawValue)) : input.rawValue,
    );
  }
  const items = "items" in input ? input.items : [];
  if (own?.kind === "array") {
    const type = linked(own.type);
    return makeArray(
      type,
      items.map((item) => part(own.element, item, type.element)),
    );
  }
  if (own?.kind === "dictionary") {
    const type = linked(own.type);
    const entryOf = ([key, value]: Input[]): Entry => [
      part(own.key, key, type.key),
      part(own.value, value, type.value),
    ];
    return makeDictionary(type, pairsOf(items).map(entryOf));
  }
  if (own?.kind !== "struct") throw new TypeError("an input does not fit its shape");
  const types = own.type.initializer?.parameters.map(({ type }) => linked(type)) ?? [];
  const values = own.parameters.map(
    ({ shape: inner }, index) => types[index] && part(inner, items[index], types[index]),
  );
  return blankComposite(linked(own.type))?.init(...values);
}

/** The running world's version of a type that the checker has given. */
export function linked<Kind extends Type>(type: Kind): Kind {
  return sameKind(
    mapDeclaredTypes(type, (declared) => sameKind(findDeclared(declared), declared)),
    type,
  );
}

/** Test code declares types too, which the linker does not know. */
function findDeclared({ id, location, qualifiedName }: NominalType): Type | undefined {
  const { world, units } = running();
  const library = units.find((unit) => !location?.address && unit.location.prefix === location?.prefix);
  return library?.types.get(qualifiedName) ?? world.linker.findType(id);
}

function sameKind<Kind extends Type>(found: Type | undefined, wanted: Kind): Kind {
  const isAlike = (type: Type | undefined): type is Kind => type?.kind === wanted.kind;
  return isAlike(found) ? found : fail("type-loading", "an argument's type is no longer declared");
}
