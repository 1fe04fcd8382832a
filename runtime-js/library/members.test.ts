import { expect, test } from "vitest";
import { builtInMemberNames } from "../../frontend/built-ins/index.ts";
import { stringStatics } from "../../frontend/built-ins/language-members.ts";
import { addressType, characterType, metaType, pathType, stringType } from "../../frontend/types/primitives.ts";
import { Addresses, Characters, Paths, Strings } from "./text.ts";
import { Types } from "./types.ts";

/** Every value has these, and the runtime has them once for all. */
const universal = ["getType", "isInstance"];

test.for([
  ["Strings", Strings, [...builtInMemberNames(stringType), ...stringStatics.names()]],
  ["Characters", Characters, builtInMemberNames(characterType)],
  ["Addresses", Addresses, builtInMemberNames(addressType)],
  ["Paths", Paths, builtInMemberNames(pathType)],
  ["Types", Types, builtInMemberNames(metaType)],
])("`%s` has each member that the checker declares", ([, namespace, declared]) => {
  expect(declared.filter((name) => !Object.hasOwn(namespace, name)).sort()).toEqual(universal);
});
