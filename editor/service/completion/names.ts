// Picks, from all that the checker would find at a place, what makes sense there.

import type { Candidate, CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import { kindOfBinding, kindOfMember, kindOfType } from "../../../frontend/checker/declaration-kinds.ts";
import type { Span } from "../../../frontend/source-file.ts";
import type { TokenKind } from "../../../frontend/syntax/tokens.ts";
import { permits } from "../../../frontend/types/entitlements.ts";
import type { CompositeKeyword, Type } from "../../../frontend/types/model.ts";
import { constructedBy } from "../../../frontend/types/properties.ts";
import { writeBinding, writeMember, writeType } from "../descriptions/declarations.ts";
import { documentationOf } from "../descriptions/documentation.ts";
import { type Completion, plainCompletion } from "./completion.ts";
import type { TypedWord } from "./typed-word.ts";

const constructedAfter: Partial<Record<TokenKind, CompositeKeyword>> = {
  create: "resource",
  emit: "event",
  attach: "attachment",
};

/** The most useful come first. */
export function nameCompletions(
  candidates: readonly Candidate[],
  program: CheckedProgram,
  typed: TypedWord,
  word: Span,
): Completion[] {
  const dot = typed.follows(".") ? typed.tokenAt(-1) : undefined;
  return fitting(candidates, typed)
    .filter(({ name }) => /^[A-Za-z_][\w.]*$/.test(name))
    .sort((left, right) => rankOf(left) - rankOf(right))
    .map((candidate) => {
      const completion = { ...plainCompletion(word, candidate.name, "type"), ...describe(candidate, program) };
      const needsChaining = candidate.kind === "member" && candidate.needsChaining;
      return needsChaining && dot ? { ...completion, start: dot.start, text: `?.${candidate.name}` } : completion;
    });
}

function fitting(candidates: readonly Candidate[], typed: TypedWord): Candidate[] {
  if (typed.entitledBy || typed.introducer === "mapping") {
    const wanted = typed.introducer === "mapping" ? "mapping" : "entitlement";
    return candidates.flatMap((each) => (each.kind === "type" ? withNested(each.name, each.type, wanted) : []));
  }
  const keyword = typed.introducer && constructedAfter[typed.introducer];
  if (!keyword) return [...candidates];
  return candidates.filter((candidate) => {
    const { type } = subjectOf(candidate);
    const constructed = constructedBy(type) ?? type;
    const qualifies = candidate.kind === "value" && candidate.binding.kind === "contract";
    return qualifies || (constructed !== type && constructed.kind === "composite" && constructed.keyword === keyword);
  });
}

/** An entitlement of another contract is offered with its qualified name, so that `Withdraw` finds it. */
function withNested(name: string, type: Type, wanted: Type["kind"]): Candidate[] {
  if (type.kind === wanted) return [{ kind: "type", name, type }];
  if (type.kind !== "composite") return [];
  return [...type.nested].flatMap(([nestedName, nested]) => withNested(`${name}.${nestedName}`, nested, wanted));
}

function subjectOf(candidate: Candidate): { readonly type: Type } {
  return candidate.kind === "value" ? candidate.binding : candidate.kind === "member" ? candidate.member : candidate;
}

/** What every value has comes after the type's own members, and last what the reference is not entitled to. */
function rankOf(candidate: Candidate): number {
  if (candidate.kind !== "member") return 0;
  const { member, receiver, needsChaining } = candidate;
  const isGuarded = member.access.kind === "entitlements" && receiver.kind === "reference";
  if (isGuarded && !permits(member.access, receiver.authorization)) return 2;
  return member.isBuiltIn && !needsChaining ? 1 : 0;
}

function describe(candidate: Candidate, program: CheckedProgram) {
  switch (candidate.kind) {
    case "value": {
      const { binding } = candidate;
      const isFunction = binding.kind === "built-in" && binding.type.kind === "function";
      const kind = isFunction ? "function" : kindOfBinding(binding);
      return { kind, declaration: writeBinding(binding), documentation: documentationOf(program, binding) };
    }
    case "member": {
      const { member } = candidate;
      return {
        kind: kindOfMember(member),
        declaration: writeMember(member),
        documentation: documentationOf(program, member),
      };
    }
    case "type": {
      const { type } = candidate;
      return { kind: kindOfType(type), declaration: writeType(type), documentation: documentationOf(program, type) };
    }
  }
}
