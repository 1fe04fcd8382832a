// Flow's phrase for each error of the checker. A second line is what Flow says beside the marked code.

import type { CheckerCode } from "../../frontend/checker/codes.ts";
import { describeKind, kindOfMember } from "../../frontend/checker/declaration-kinds.ts";
import type { CheckerDetails, CheckerFinding, DetailsByCode } from "../../frontend/checker/details.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { allConformances } from "../../frontend/types/conformances.ts";
import type { Access, CompositeType, Member } from "../../frontend/types/model.ts";
import { isInvalid } from "../../frontend/types/properties.ts";
import { mismatch, nounFor, type Phrase, phrase, quoted, unqualified, write } from "./phrase.ts";

export function checkerPhrase<Code extends CheckerCode>({
  code,
  details,
  writtenOrder,
}: CheckerFinding<Code>): string | undefined {
  const entry: Entry<Code> = phrases[code];
  return typeof entry === "function" ? details && write(entry(details), writtenOrder) : entry;
}

/** `undefined` is for what only we report. */
type Entry<Code extends CheckerCode> = string | undefined | ((details: DetailsByCode[Code]) => Phrase);

const phrases: { readonly [Code in CheckerCode]: Entry<Code> } = {
  "always-failing-non-resource-casting-type": ({ source, target }) =>
    phrase`cast of value of resource-type ${source} to non-resource type ${target} will always fail`,
  "always-failing-resource-casting-type": ({ source, target }) =>
    phrase`cast of value of non-resource-type ${source} to resource type ${target} will always fail`,
  "ambiguous-import": undefined,
  "ambiguous-intersection-type": "ambiguous intersection type",
  "assignment-to-constant": ({ name }) => phrase`cannot assign to constant: ${quoted(name)}`,
  "assignment-to-constant-member": ({ name }) => phrase`cannot assign to constant member: ${quoted(name)}`,
  "attach-non-attachment": ({ type }) => phrase`cannot attach non-attachment type: ${type}`,
  "attach-to-invalid-type": ({ type }) =>
    phrase`cannot attach attachment to type ${type}, as it is not valid for this base type`,
  "before-in-transaction": undefined,
  "composite-kind-mismatch": "mismatched composite kinds",
  conformance: unmetConformances,
  "constant-sized-array-literal-size": "incorrect number of array literal elements",
  "control-statement": ({ keyword }) => phrase`invalid control statement placement: ${quoted(keyword)}`,
  "cyclic-conformance": ({ type }) => phrase`${type} has a cyclic conformance to itself`,
  "cyclic-entitlement-mapping": ({ included, mapping }) =>
    phrase`cannot include ${included} in the definition of ${mapping}, as it would create a cyclical mapping`,
  "cyclic-imports": (imported) => `cyclic import of ${locationOf(imported)}`,
  "default-destroy-event-in-non-resource": ({ kind }) =>
    phrase`cannot declare default destruction event in ${nounFor(kind)}`,
  "default-destroy-invalid-argument": "invalid default destroy event argument",
  "default-destroy-invalid-parameter": ({ type }) =>
    phrase`${type} is not a valid parameter type for a default destroy event`,
  "direct-entitlement-annotation":
    "cannot use an entitlement type outside of an `access` declaration or `auth` modifier",
  "duplicate-conformance": ({ type, repeated }) =>
    phrase`${nounFor(type.keyword)} ${type} repeats conformance to ${nounFor(describeKind(repeated))} ${repeated}`,
  "duplicate-entitlement-mapping-inclusion": ({ included, mapping }) =>
    phrase`${included} is already included in the definition of ${mapping}`,
  "duplicate-import": (imported) => `duplicate import of \`${imported.name}\` from ${locationOf(imported)}`,
  "duplicate-import-alias": ({ name }) => phrase`import alias ${quoted(name)} is already used`,
  "emit-default-destroy-event": "default destruction events may not be explicitly emitted",
  "emit-imported-event": ({ type }) => phrase`cannot emit imported event type: ${type}`,
  "emit-non-event": ({ type }) => phrase`cannot emit non-event type: ${type}`,
  "excessive-arguments": ({ expected, actual }) =>
    phrase`too many arguments\nexpected up to ${expected}, got ${actual}`,
  "field-reinitialization": ({ name }) => phrase`invalid reinitialization of field: ${quoted(name)}`,
  "field-type-not-storable": ({ name, type }) =>
    phrase`field ${quoted(name)} has non-storable type: \`${unqualified(type)}\``,
  "field-uninitialized": ({ name, type }) => phrase`missing initialization of field ${quoted(name)} in type ${type}`,
  "function-expression-in-condition": "condition contains function expression",
  "guard-statement-else-block-must-exit": "guard statement else block must exit",
  "imported-program": failedImport,
  "incorrect-argument-label": ({ expected, actual }) =>
    `incorrect argument label\nexpected ${expected ? quoted(expected) : "no label"}, got ${quoted(actual)}`,
  "incorrect-transfer-operation": "incorrect transfer operation",
  "insufficient-arguments": ({ expected, actual }) =>
    phrase`too few arguments\nexpected at least ${expected}, got ${actual}`,
  "interface-member-conflict": memberConflict,
  "intersection-composite-kind-mismatch": "interface kinds in intersection type must match",
  "intersection-member-clash": ({ name }) => phrase`member ${quoted(name)} conflicts between intersection types`,
  "invalid-access": deniedAccess,
  "invalid-access-modifier": invalidModifier,
  "invalid-address-literal": "invalid address literal",
  "invalid-assignment-access": ({ member }) =>
    phrase`cannot assign to ${quoted(member.name)}: ${nounFor(kindOfMember(member))} has ${accessOf(member.access)} access`,
  "invalid-assignment-target": "cannot assign to unassignable expression",
  "invalid-attachment-annotation": "cannot refer directly to attachment type",
  "invalid-attachment-conformances": "attachments cannot conform to interfaces",
  "invalid-attachment-entitlement": ({ entitlement, type }) =>
    phrase`cannot use ${entitlement} in the access modifier for a member in ${type}`,
  "invalid-attachment-remove": ({ type, base }) =>
    base
      ? phrase`cannot remove ${type} from type ${base}, as this attachment cannot exist on this base type`
      : phrase`cannot remove ${type}, as it is not an attachment type`,
  "invalid-attachment-usage": "cannot construct attachment outside of an `attach` expression",
  "invalid-base-type": ({ base, type }) => phrase`cannot use ${base} as the base type for attachment ${type}`,
  "invalid-binary-operand": ({ operator, side }) =>
    phrase`cannot apply binary operation ${quoted(operator)} to ${side}-hand type`,
  "invalid-binary-operands": ({ operator, left, right }) =>
    phrase`cannot apply binary operation ${quoted(operator)} to types ${left} and ${right}`,
  "invalid-character-literal": "character literal has invalid length",
  "invalid-conditional-resource-operand": "invalid resource in conditional expression",
  "invalid-conformance": ({ type }) => phrase`cannot conform to non-interface type: ${type}`,
  "invalid-constant-sized-type-base": "invalid base for constant sized type size",
  "invalid-constant-sized-type-size": "invalid size for constant sized type",
  "invalid-construction": "cannot create value: not a resource",
  "invalid-declaration": ({ kind, name }) => `cannot declare ${nounFor(kind)} here${name ? `: ${quoted(name)}` : ""}`,
  "invalid-destruction": "cannot destroy value: not a resource",
  "invalid-dictionary-index-binding": "index binding is not supported for dictionary iteration",
  "invalid-dictionary-key-type": ({ type }) => phrase`cannot use type as dictionary key type: ${type}`,
  "invalid-emit-condition": "invalid emit condition",
  "invalid-entitlement-access": "only struct or resource members may be declared with entitlement access",
  "invalid-entitlement-mapping-inclusion": ({ included, mapping }) =>
    phrase`cannot include ${included} in the definition of ${mapping}, as it is not an entitlement map`,
  "invalid-entitlement-mapping-type": ({ type }) => phrase`${type} is not an entitlement map type`,
  "invalid-enum-case": ({ kind }) => phrase`${nounFor(kind)} declaration does not allow enum cases`,
  "invalid-enum-conformances": "enums cannot conform to interfaces",
  "invalid-enum-raw-type": ({ type }) => phrase`invalid enum raw type: ${type}`,
  "invalid-event-parameter-type": ({ type }) => phrase`unsupported event parameter type: ${type}`,
  "invalid-event-usage": ({ type }) =>
    phrase`event \`${unqualified(type)}\` can only be invoked in an \`emit\` statement`,
  "invalid-failable-resource-downcast-outside-optional-binding":
    "cannot failably downcast resource type outside of optional binding",
  "invalid-field-variable-kind": "missing variable kind",
  "invalid-fixed-point-literal-range": "fixed-point literal out of range",
  "invalid-fixed-point-literal-scale": "fixed-point literal scale out of range",
  "invalid-implementation": ({ kind }) => phrase`cannot implement function in ${nounFor(kind)}`,
  "invalid-integer-literal-range": "integer literal out of range",
  "invalid-interface-condition-resource-invalidation": "cannot invalidate resource in interface condition",
  "invalid-interface-declaration": ({ type }) => `${nounFor(type.keyword)} interfaces are not supported`,
  "invalid-interface-type": "invalid use of interface as type",
  "invalid-intersected-type": ({ type }) => phrase`intersection type with invalid non-interface type: ${type}`,
  "invalid-intersection-type-duplicate": ({ type }) => phrase`duplicate intersected type: ${type}`,
  "invalid-mapping-access": "`access(mapping ...)` may only be used in structs and resources",
  "invalid-mapping-access-member-type": "invalid type for `access(mapping ...)` declaration",
  "invalid-mapping-authorization": "`auth(mapping ...)` is not supported",
  "invalid-move": ({ kind, name }) => phrase`cannot move ${nounFor(kind)}: ${quoted(name)}`,
  "invalid-move-operation": "invalid move operation (`<-`) for non-resource",
  "invalid-name": "invalid name: `init`",
  "invalid-nested-declaration": ({ kind, container }) =>
    phrase`${nounFor(kind)} declarations cannot be nested inside ${nounFor(container)} declarations`,
  "invalid-nested-resource-move": "cannot move nested resource",
  "invalid-nested-type": ({ name }) => phrase`type does not support nested types: ${quoted(name)}`,
  "invalid-nil-coalescing-right-resource-operand": "invalid right-hand operand for nil-coalescing operator (`??`)",
  "invalid-non-entitlement-access": "only entitlements may be used in access modifiers",
  "invalid-non-entitlement-type-in-mapping": "cannot use non-entitlement type in entitlement mapping",
  "invalid-non-enum-case": "enum declaration only allows enum cases",
  "invalid-non-field-mapping-access": "`access(mapping ...)` may only be used on fields",
  "invalid-non-identifier-failable-resource-downcast": "cannot failably downcast non-identifier resource",
  "invalid-non-importable-transaction-parameter-type": ({ type }) =>
    phrase`transaction parameter must be importable: ${type}`,
  "invalid-optional-chaining": ({ type }) => phrase`cannot use optional chaining: type ${type} is not optional`,
  "invalid-path-domain": ({ name }) => phrase`invalid path domain ${name}`,
  "invalid-pragma": "invalid pragma",
  "invalid-reference-to-optional-type": "invalid reference to optional type",
  "invalid-resource-annotation": ({ type }) => phrase`invalid resource annotation: \`@\` on type ${type}`,
  "invalid-resource-array-member": ({ member }) => unavailable(member, "arrays"),
  "invalid-resource-assignment": "cannot assign to resource-typed target",
  "invalid-resource-creation": ({ type }) =>
    phrase`cannot create resource type outside of containing contract: ${type}`,
  "invalid-resource-dictionary-member": ({ member }) => unavailable(member, "dictionaries"),
  "invalid-resource-field": ({ name, container }) =>
    `invalid resource field in ${nounFor(container.keyword)}: ${quoted(name)}`,
  "invalid-resource-optional-member": ({ member }) => unavailable(member, "optionals"),
  "invalid-self-invalidation": ({ verb }) => `cannot ${verb === "moved" ? "move" : "destroy"} \`self\``,
  "invalid-swap-expression": ({ side }) => phrase`invalid ${side}-hand side of swap`,
  "invalid-top-level-declaration": ({ kind }) => phrase`${nounFor(kind)} declarations are not valid at the top-level`,
  "invalid-transaction-prepare-parameter-type": ({ type }) =>
    phrase`parameter for \`prepare\` must be subtype of \`&Account\`, not ${type}`,
  "invalid-type-argument": "invalid type argument for type parameter `T`",
  "invalid-type-argument-count": "incorrect number of type arguments",
  "invalid-type-indexing": ({ type, index }) =>
    phrase`cannot index ${type} with ${quoted(index)}, as it is not an valid type index for this type`,
  "invalid-unary-operand": ({ operator }) => phrase`cannot apply unary operation ${quoted(operator)} to type`,
  "invalidated-resource-reference": "invalid reference: referenced resource may have been moved or destroyed",
  "invocation-type-inference": "cannot infer type of invocation",
  "mapping-access-missing-keyword":
    "entitlement mapping access modifiers require the `mapping` keyword preceding the name of the entitlement mapping",
  "missing-access-modifier": ({ kind }) => phrase`missing access modifier for ${nounFor(kind)}`,
  "missing-argument-label": ({ name }) => `missing argument label: \`${name}:\``,
  "missing-create": "cannot create resource without the `create` keyword",
  "missing-enum-raw-type": "missing enum raw type",
  "missing-function-body": "missing function implementation",
  "missing-initializer": ({ name, type }) => phrase`missing initializer for field ${quoted(name)} in type ${type}`,
  "missing-move-operation": "missing move operation: `<-`",
  "missing-resource-annotation": "missing resource annotation: `@`",
  "missing-return-statement": "missing return statement",
  "missing-return-value": ({ type }) =>
    phrase`missing value in return from function with ${isInvalid(type) ? "non-void" : type} return type`,
  "missing-switch-case-statements": "switch cases must have at least one statement",
  "missing-type-argument": "missing type argument for non-optional type parameter `T`",
  "multiple-interface-default-implementations": ({ type, name }) =>
    phrase`${nounFor(type.keyword)} ${type} has multiple interface default implementations for function ${quoted(name)}`,
  "nested-reference": ({ type }) => phrase`cannot create a nested reference to value of type ${type}`,
  "non-reference-type-reference": "cannot create reference",
  "non-resource-type": "invalid type",
  "not-callable": ({ type }) => phrase`cannot call type: ${type}`,
  "not-declared": ({ kind, name }) => phrase`cannot find ${kind} in this scope: ${quoted(name)}`,
  "not-declared-member": ({ type, name }) => phrase`value of type ${type} has no member ${quoted(name)}`,
  "not-equatable-type": ({ type }) => phrase`cannot compare value which has type: ${type}`,
  "not-exported": notExported,
  "not-indexable-type": ({ type }) => phrase`cannot index into value which has type: ${type}`,
  "not-indexing-assignable-type": ({ type }) => phrase`cannot assign into value which has type: ${type}`,
  purity: "impure operation performed in view context",
  redeclaration: ({ kind, name }) => phrase`cannot redeclare ${nounFor(kind)}: ${quoted(name)} is already declared`,
  "reference-to-an-optional": "cannot create reference",
  "resource-capturing": ({ name }) => phrase`cannot capture resource in closure: ${quoted(name)}`,
  "resource-field-not-invalidated": ({ name, type }) =>
    phrase`field ${quoted(name)} of type ${type} is not invalidated (moved or destroyed)`,
  "resource-loss": "loss of resource",
  "resource-method-binding": "cannot bind resource method to variable or pass as argument",
  "resource-use-after-invalidation": ({ verb }) => phrase`use of previously ${verb} resource`,
  "result-variable-conflict": ({ kind, name }) =>
    phrase`cannot declare ${nounFor(kind)} ${quoted(name)}: it conflicts with the ${quoted(name)} variable for post-conditions`,
  "special-function-default-implementation": ({ type }) =>
    `\`init\` may not be defined as a default function on ${nounFor(describeKind(type))} ${quoted(type.name)}`,
  "switch-default-position": "the `default` case must appear at the end of a `switch` statement",
  "too-deeply-nested": undefined,
  "transaction-missing-prepare": ({ name }) => phrase`transaction missing prepare function for field ${quoted(name)}`,
  "type-annotation-required": ({ isReference }) =>
    `cannot infer type${isReference ? " from reference expression" : ""}: requires an explicit type annotation`,
  "type-mismatch": ({ expected, actual }) =>
    expected ? phrase`mismatched types\n${mismatch(expected, actual)}` : "mismatched types",
  "type-mismatch-with-description": "mismatched types",
  "type-parameter-type-inference": ({ isResultKnown }) =>
    `${isResultKnown ? "" : "cannot infer type of invocation\nerror: "}cannot infer type argument for type parameter \`T\``,
  "unauthorized-reference-assignment": ({ held }) =>
    phrase`invalid assignment: can only assign to a reference with (Mutate) or (Insert, Remove) access, but found a ${held ? phrase`(${unqualified(held)})` : "non-auth"} reference`,
  "uninitialized-field-access": ({ name }) => phrase`cannot access uninitialized field: ${quoted(name)}`,
  "uninitialized-use": "cannot use incompletely initialized value: `self`",
  "unknown-special-function": "unknown special function; did you mean `init` or forget the `fun` keyword?",
  "unparameterized-type-instantiation": "cannot instantiate non-parameterized type",
  "unreachable-statement": "unreachable statement",
  "unrepresentable-entitlement-map-output": ({ held, mapping }) =>
    phrase`cannot map \`${held ? unqualified(held) : ""}\` through ${mapping} because the output is unrepresentable`,
  "unsupported-optional-chaining-assignment": "cannot assign to optional chaining expression",
  "unsupported-resource-for-loop": "cannot loop over resources",
  "wildcard-address-import": "wildcard import of address is not allowed",
};

function locationOf({ origin, name }: CheckerDetails["not-exported"]): string {
  return quoted(origin.kind === "address" ? `${origin.text.slice(2)}.${name}` : origin.text);
}

function notExported(imported: CheckerDetails["not-exported"]): string {
  return `cannot find declaration \`${imported.name}\` in ${locationOf(imported)}`;
}

/** `flow test` rewrites an import by name into one from the contract's address. */
function failedImport({ missing, ...imported }: CheckerDetails["imported-program"]): string {
  if (missing) return notExported({ name: missing.name, origin: { kind: "address", text: missing.address } });
  return `checking of imported program/contract ${locationOf(imported)} failed`;
}

/** Flow blames the interface that the declaration lists, even where the requirement is one that it inherits. */
function unmetConformances({ type, unmet }: CheckerDetails["conformance"]): Phrase {
  const isUnmet = (listed: CompositeType) => [listed, ...allConformances(listed)].some((each) => unmet.has(each));
  const complaint = (listed: CompositeType) =>
    write(phrase`${nounFor(type.keyword)} ${type} does not conform to ${nounFor(describeKind(listed))} ${listed}`);
  return type.conformances.filter(isUnmet).map(complaint).join("\nerror: ");
}

function memberConflict({ member, rival }: CheckerDetails["interface-member-conflict"]): Phrase {
  const subject = phrase`${quoted(member.name)} ${kindOfMember(member)} of ${member.container}`;
  return phrase`${subject} conflicts with a ${kindOfMember(rival)} with the same name in ${rival.container}`;
}

function accessOf(access: Access): Phrase {
  return access.kind === "entitlements" || access.kind === "mapping"
    ? phrase`\`${unqualified(access)}\``
    : quoted(access.kind);
}

function deniedAccess({ name, kind, access, through }: CheckerDetails["invalid-access"]): Phrase {
  const denial = phrase`access denied: cannot access ${quoted(name)} because ${nounFor(kind)} requires ${accessOf(access)} authorization`;
  if (!through) return denial;
  const held = through.authorization;
  return phrase`${denial}, but reference ${held ? phrase`only has ${accessOf(held)} authorization` : "is unauthorized"}`;
}

function invalidModifier({ kind, access, rule }: CheckerDetails["invalid-access-modifier"]): Phrase {
  const reason = {
    local: "local declarations may not have an access modifier",
    type: "type declarations must be public",
    case: "enum cases must be public",
    requirement: `private ${kind}s can never be used`,
  }[rule];
  if (!access) return `invalid effective access modifier for ${nounFor(kind)}: ${reason}`;
  return `invalid access modifier for ${nounFor(kind)}: ${quoted(writeModifier(access))}: ${reason}`;
}

function writeModifier(access: Syntax.AccessNode): string {
  if (access.kind === "ScopeAccess") return access.scope;
  if (access.kind === "Mapping") return access.mapping.name.text;
  return access.entitlements.map(({ name }) => name.text).join(access.needs === "all" ? ", " : " | ");
}

function unavailable(member: Member, containers: string): Phrase {
  return `${kindOfMember(member)} ${quoted(member.name)} is not available for resource ${containers}`;
}
