// Where the type of a reference is written, for an expression that gives one. In
//
//     let vault = signer.storage.borrow<&Vault>(from: path) ?? panic("no vault")
//     vault.withdraw(amount: 1.0)
//
// the source of `vault` is `&Vault`, and that of `signer.storage` is the type of the parameter `signer`.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import type { Node } from "../../../frontend/syntax/walk.ts";
import { accountCapabilitiesType } from "../../../frontend/types/built-in-types.ts";
import { componentsOf } from "../../../frontend/types/constructors.ts";
import type { ReferenceType, Type } from "../../../frontend/types/model.ts";
import { isSubtype } from "../../../frontend/types/subtyping.ts";
import type { CheckedDraft } from "../project/checked-draft.ts";
import type { DraftProject } from "../project/draft-project.ts";
import { parametersOf, typesWithin } from "../project/written-types.ts";

export interface WrittenReference {
  readonly home: CheckedDraft;
  readonly node: Syntax.ReferenceTypeNode;
  readonly type: ReferenceType;
}

/** The outermost reference within an optional, a container or a capability. */
export function referenceWithin(type: Type): ReferenceType | undefined {
  if (type.kind === "reference") return type;
  const inner = type.kind === "function" ? undefined : componentsOf(type).at(-1);
  return inner && referenceWithin(inner);
}

/** The outermost reference in the annotation, if it can stand for a reference to `referenced`. */
export function referencesIn(
  home: CheckedDraft,
  annotation: Syntax.TypeAnnotation | undefined,
  referenced: Type,
): WrittenReference[] {
  const node =
    annotation && typesWithin(annotation.type).find(({ kind }) => kind === "ReferenceType" || kind === "FunctionType");
  const type = node && home.facts.writtenTypes.get(node);
  const fits = node?.kind === "ReferenceType" && type?.kind === "reference" && isSubtype(type.referenced, referenced);
  return fits ? [{ home, node, type }] : [];
}

export class ReferenceSources {
  readonly #checked: CheckedDraft;
  readonly #project: DraftProject;

  constructor(checked: CheckedDraft, project: DraftProject) {
    this.#checked = checked;
    this.#project = project;
  }

  /** Empty where no written type decides, as for `getAccount(…)` or a public capability. */
  of(expression: Syntax.Expression): WrittenReference[] {
    switch (expression.kind) {
      case "Identifier":
        return this.#ofVariable(expression);
      case "Member":
        return this.#ofMember(expression);
      case "Invocation":
        return this.#ofCall(expression);
      case "Cast":
        return this.#ofCast(expression);
      case "Force":
        return this.of(expression.operand);
      case "Index":
        return this.#isReadThroughReference(expression.receiver) ? [] : this.of(expression.receiver);
      case "Binary":
        return [...this.of(expression.left), ...this.of(expression.right)];
      case "Conditional":
        return [...this.of(expression.whenTrue), ...this.of(expression.whenFalse)];
      case "ArrayLiteral":
        return expression.elements.flatMap((element) => this.of(element));
      default:
        return [];
    }
  }

  /** The written type that the expression must fit: that of a parameter, a variable, a field or a result. */
  expectedOf(expression: Syntax.Expression): WrittenReference[] {
    const checked = this.#checked;
    const use = checked.parentOf(expression);
    if (use?.kind === "Assignment") return this.of(use.target);
    if (use?.kind === "Variable") return this.#in(checked, use.annotation, expression);
    if (use?.kind === "Return")
      return this.#in(
        checked,
        checked.enclosing(use, "Function", "SpecialFunction", "FunctionExpression")?.returnType,
        expression,
      );
    if (use?.kind !== "Invocation") return [];
    const callee = this.#project.calleeOf(checked, use);
    const parameter = callee?.declaration.parameters[use.arguments.findIndex(({ value }) => value === expression)];
    return callee ? this.#in(callee.home, parameter?.annotation, expression) : [];
  }

  #ofVariable(name: Syntax.Identifier): WrittenReference[] {
    const checked = this.#checked;
    const declared = checked.facts.bindings.get(name)?.declaration;
    const sourcesIn = (node: Node): WrittenReference[] => {
      if (node.kind === "For" && node.element === declared) {
        return this.#isReadThroughReference(node.iterable) ? [] : this.of(node.iterable);
      }
      if (node.kind === "Variable" && node.name === declared) {
        return node.annotation ? this.#in(checked, node.annotation, name) : this.of(node.value);
      }
      return this.#in(checked, parametersOf(node).find((each) => each.name === declared)?.annotation, name);
    };
    return checked.nodes.flatMap(sourcesIn);
  }

  #ofMember(expression: Syntax.MemberExpression): WrittenReference[] {
    const member = this.#checked.facts.members.get(expression)?.member;
    if (!member) return [];
    // `signer.storage` has the entitlements of `signer`, and `dictionary.values` the references of the dictionary.
    if (member.access.kind === "mapping") return this.of(expression.receiver);
    if (member.isBuiltIn) return this.#ofContent(expression.receiver);
    const field = this.#project.declarationOf(member);
    return field?.declaration.kind === "Field" ? this.#in(field.home, field.declaration.annotation, expression) : [];
  }

  #ofCall(call: Syntax.Invocation): WrittenReference[] {
    const { callee, typeArguments } = call;
    const member = callee.kind === "Member" ? this.#checked.facts.members.get(callee)?.member : undefined;
    // A published capability is for everyone, so it gets no entitlement, and none can be asked of it.
    if (member?.container === accountCapabilitiesType) return [];
    const declared = this.#project.calleeOf(this.#checked, call);
    if (declared) return this.#in(declared.home, declared.declaration.returnType, call);
    if (typeArguments.length > 0) return this.#in(this.#checked, typeArguments[0], call);
    return callee.kind === "Member" && member?.isBuiltIn ? this.#ofContent(callee.receiver) : [];
  }

  /** A cast keeps only the entitlements that its operand has. */
  #ofCast(cast: Syntax.CastExpression): WrittenReference[] {
    return [...this.#in(this.#checked, cast.annotation, cast), ...this.of(cast.operand)];
  }

  /** For what a capability or a container gives out. */
  #ofContent(holder: Syntax.Expression): WrittenReference[] {
    return this.#isReadThroughReference(holder) ? [] : this.of(holder);
  }

  #isReadThroughReference(holder: Syntax.Expression): boolean {
    const type = this.#checked.typeOf(holder);
    return (type.kind === "optional" ? type.inner : type).kind === "reference";
  }

  #in(home: CheckedDraft, annotation: Syntax.TypeAnnotation | undefined, value: Syntax.Expression): WrittenReference[] {
    const { facts } = this.#checked;
    const type = (value.kind === "Member" && facts.members.get(value)?.resultType) || this.#checked.typeOf(value);
    const reference = referenceWithin(type);
    return reference ? referencesIn(home, annotation, reference.referenced) : [];
  }
}
