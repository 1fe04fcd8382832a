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

// Programs conform to this interface, so its member stands where those of their own interfaces do.
structStringerType.members.set("toString", {
  name: "toString",
  kind: "function",
  type: functionOf([], stringType, true),
  access: { kind: "all" },
  container: structStringerType,
  labels: [],
});

/** The declarations that apply to one receiver, and what their placeholders stand for. */
interface Offer extends SignatureScope {
  readonly lists: readonly (Declarations | false | undefined)[];
}

const cache = new WeakMap<Type, Map<string, Member>>();

/** Pass a reference as it is: the functions of an array or a dictionary then deal in references to its elements. */
export function builtInMember(type: Type, name: string): Member | undefined {
  const cached = cache.get(type)?.get(name);
  if (cached) return cached;
  const { container, through } = receiverOf(type);
  const offer = offerOf(container, through);
  const signature = listsOf(offer)
    .find((list) => list.has(name))
    ?.read(name, offer);
  if (!signature) return undefined;
  const member = { ...signature, container };
  restrictMember(member, offer.types?.Read);
  cache.set(type, (cache.get(type) ?? new Map()).set(name, member));
  return member;
}

export function builtInMemberNames(type: Type): string[] {
  return listsOf(offerOf(receiverOf(type).container, undefined)).flatMap((list) => list.names());
}

function receiverOf(type: Type, through?: ReferenceType): { container: Type; through: ReferenceType | undefined } {
  return type.kind === "reference" ? receiverOf(type.referenced, type) : { container: type, through };
}

function listsOf({ lists }: Offer): Declarations[] {
  return [...lists.filter((list) => list instanceof Declarations), language.everything];
}

function offerOf(type: Type, through: ReferenceType | undefined): Offer {
  const read = (part: Type): Type => (through ? typeThroughReference(part, through.authorization) : part);
  const taken = (part: Type): Type => (through ? limitAuthorizations(part, through.authorization) : part);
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
        types: { Self: type, Element: type.element, Read: read(type.element), Taken: taken(type.element) },
        size: type.size,
      };
    case "dictionary":
      return {
        lists: [language.dictionary],
        types: { Key: type.key, Value: type.value, Read: read(type.key), Taken: taken(type.value) },
      };
    case "range":
      return { lists: [language.range], types: { Element: type.element ?? invalidType } };
    case "capability":
      return {
        lists: [language.capability, type.borrowed ? language.typedCapability : language.untypedCapability],
        types: { Borrowed: type.borrowed },
      };
    case "composite":
      return compositeOffer(type);
    case "intersection": {
      // The interfaces are all of one kind, so any that a program declares will do.
      const declared = type.interfaces.find(({ location }) => location);
      return declared ? compositeOffer(declared) : { lists: [] };
    }
    case "function":
      return type.traits?.constructs ? staticOffer(type.traits.constructs) : { lists: [] };
    default:
      return { lists: [] };
  }
}

function simpleLists(type: Type): Offer["lists"] {
  if (isNumeric(type) || type === neverType) return [language.printable, language.number];
  if (isPath(type)) return [language.printable];
  if (type === addressType) return [language.printable, language.address];
  if (type === characterType) return [language.printable, language.character];
  return [type === stringType && language.string, type === metaType && language.metaType];
}

/** A saturating function exists only where the plain operation can fail by leaving the range. */
function numberLists({ family, isSigned, minimum, maximum }: NumberType): Offer["lists"] {
  const isChecked = family !== "word";
  return [
    language.printable,
    language.number,
    isChecked && minimum !== undefined && language.saturatingSubtraction,
    isChecked && maximum !== undefined && language.saturatingGrowth,
    isSigned && maximum !== undefined && language.saturatingDivision,
  ];
}

function compositeOffer(type: CompositeType): Offer {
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

function staticOffer(type: Type): Offer {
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
