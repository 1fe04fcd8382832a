/** From loose to tight. Suffixes (`!`, members, calls, indexes) bind tighter than all of these. */
export const Precedence = {
  lowest: 0,
  conditional: 1,
  or: 2,
  and: 3,
  comparison: 4,
  nilCoalescing: 5,
  bitwiseOr: 6,
  bitwiseXor: 7,
  bitwiseAnd: 8,
  shift: 9,
  addition: 10,
  multiplication: 11,
  move: 12,
  cast: 13,
  prefix: 14,
} as const;
