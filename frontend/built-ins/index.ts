// What the language declares for every program, as the checker needs it.
//
// - A name that no scope holds: `builtInValue`, or `builtInTypeInScope` and then `nested` for `Account.Storage`.
// - A member that no declaration gives: `builtInMember`, then `builtInMemberProblem`. Both take the receiver's type
//   with its reference, if it has one. The type of a field is not yet adjusted for that reference.
// - A call, once its type arguments are known: `checkBuiltInCall`, which says nothing about other functions.
//   A converter's literal argument, as in `UInt8(300)`, is the checker's to check, by `traits.constructs`.

export { builtInMember, builtInMemberNames } from "./members.ts";
export { builtInMemberProblem, type CallProblem, checkBuiltInCall, type MemberProblem } from "./restrictions.ts";
export { Declarations, readSignature, type Signature, type SignatureScope } from "./signatures.ts";
export {
  builtInTypeInScope,
  builtInTypeNames,
  builtInValue,
  builtInValueNames,
  comparisonValues,
  type ProgramKind,
} from "./values.ts";
