import { fullyEntitledAccountType, isOpaque, structStringerType } from "../types/built-in-types.ts";
import { functionOf } from "../types/constructors.ts";
import type { CompositeType, Member, NumberType, ReferenceType, Type } from "../types/model.ts";
import {
  addressType,
  anyResourceAttachmentType,
  anyStructAttachmentType,
  characterType,
  invalidType,
  metaType,
  neverType,
  stringType,
} from "../types/primitives.ts";
import { isNumeric, isPath } from "../types/properties.ts";
import { limitAuthorizations, typeThroughReference } from "../types/references.ts";
import * as language from "./language-members.ts";
import { libraryMembers } from "./library-members.ts";
import { restrictMember } from "./restrictions.ts";
import { Declarations, type SignatureScope } from "./signatures.ts";

// `StructStringer` is the one built-in interface that programs conform to. The checker looks for requirements in
// `members`, so its `toString` is put there.
structStringerType.members.set("toString", {
  name: "toString",
  kind: "function",
  type: functionOf([], stringType, true),
  access: { kind: "all" },
  container: structStringerType,
  labels: [],
});

/** The declarations that apply to one receiver, and what their placeholders stand for. */
interface MemberLists extends SignatureScope {
  readonly lists: readonly (Declarations | false | undefined)[];
}

const cache = new WeakMap<Type, Map<string, Member>>();

/**
 * The built-in member of that name, if the type has one. A reference must not be unwrapped first, because it changes
 * some signatures: `reverse` gives `[S]` on a `[S]`, but `[&S]` on a `&[S]`.
 */
export function builtInMember(type: Type, name: string): Member | undefined {
  const cached = cache.get(type)?.get(name);
  if (cached) return cached;
  const { container, through } = receiverOf(type);
  const available = memberListsOf(container, through);
  const signature = declarationsIn(available)
    .find((list) => list.has(name))
    ?.read(name, available);
  if (!signature) return undefined;
  const member = { ...signature, container };
  restrictMember(member, available.types?.Read);
  cache.set(type, (cache.get(type) ?? new Map()).set(name, member));
  return member;
}

export function builtInMemberNames(type: Type): string[] {
  return declarationsIn(memberListsOf(receiverOf(type).container, undefined)).flatMap((list) => list.names());
}

function receiverOf(type: Type, through?: ReferenceType): { container: Type; through: ReferenceType | undefined } {
  return type.kind === "reference" ? receiverOf(type.referenced, type) : { container: type, through };
}

function declarationsIn({ lists }: MemberLists): Declarations[] {
  return [...lists.filter((list) => list instanceof Declarations), language.universal];
}

function memberListsOf(type: Type, through: ReferenceType | undefined): MemberLists {
  const read = (part: Type): Type => (through ? typeThroughReference(part, through.authorization) : part);
  const removed = (part: Type): Type => (through ? limitAuthorizations(part, through.authorization) : part);
  switch (type.kind) {
    case "simple":
      return { lists: simpleLists(type) };
    case "number":
      return { lists: numberLists(type), types: { Self: type } };
    case "optional":
      return { lists: [language.optional], types: { Inner: type.inner } };
    case "array":
      return {
        lists: [language.array, type.size === undefined ? language.variableSizedArray : language.constantSizedArray],
        types: { Self: type, Element: type.element, Read: read(type.element), Removed: removed(type.element) },
        size: type.size,
      };
    case "dictionary":
      return {
        lists: [language.dictionary],
        types: { Key: type.key, Value: type.value, Read: read(type.key), Removed: removed(type.value) },
      };
    case "range":
      return { lists: [language.range], types: { Element: type.element ?? invalidType } };
    case "capability":
      return {
        lists: [language.capability, type.borrowed ? language.typedCapability : language.untypedCapability],
        types: { Borrowed: type.borrowed },
      };
    case "composite":
      return compositeMemberLists(type);
    case "intersection": {
      // The interfaces are all of one kind (struct, resource or contract), so any declared one gives the same built-in
      // members.
      const declared = type.interfaces.find(({ location }) => location);
      return declared ? compositeMemberLists(declared) : { lists: [] };
    }
    case "function":
      return type.traits?.constructs ? staticMemberLists(type.traits.constructs) : { lists: [] };
    default:
      return { lists: [] };
  }
}

function simpleLists(type: Type): MemberLists["lists"] {
  if (isNumeric(type) || type === neverType) return [language.printable, language.number];
  if (isPath(type)) return [language.printable];
  if (type === addressType) return [language.printable, language.address];
  if (type === characterType) return [language.printable, language.character];
  return [type === stringType && language.string, type === metaType && language.metaType];
}

/** A saturating function exists only where the plain operation can fail by leaving the range. */
function numberLists({ family, isSigned, minimum, maximum }: NumberType): MemberLists["lists"] {
  const isChecked = family !== "word";
  return [
    language.printable,
    language.number,
    isChecked && minimum !== undefined && language.saturatingSubtract,
    isChecked && maximum !== undefined && language.saturatingAddAndMultiply,
    isSigned && maximum !== undefined && language.saturatingDivide,
  ];
}

function compositeMemberLists(type: CompositeType): MemberLists {
  const { keyword } = type;
  const isAttachable =
    (keyword === "struct" || keyword === "resource") && !isOpaque(type) && type !== structStringerType;
  return {
    lists: [
      libraryMembers.get(type),
      isAttachable && language.attachable,
      keyword === "resource" && language.resource,
      keyword === "contract" && type.location && language.contract,
      type.rawType && language.enumeration,
    ],
    types: {
      Attachment: keyword === "resource" ? anyResourceAttachmentType : anyStructAttachmentType,
      OwnAccount: fullyEntitledAccountType,
      Raw: type.rawType,
    },
  };
}

function staticMemberLists(type: Type): MemberLists {
  const types = { Self: type };
  if (type.kind === "composite") {
    return { lists: [new Declarations(type.cases.map((name) => `let ${name}: Self`).join("\n"))], types };
  }
  if (type.kind !== "number") {
    return { lists: [type === stringType && language.stringStatics, type === addressType && language.addressStatics] };
  }
  const { numberStatics, numberMinimum, numberMaximum } = language;
  return {
    lists: [numberStatics, type.minimum !== undefined && numberMinimum, type.maximum !== undefined && numberMaximum],
    types,
  };
}
