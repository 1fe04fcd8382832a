export const syntaxLimits = {
  // The network's limits: it refuses a program that passes one.

  /** Comments and runs of white space count as tokens. */
  tokens: 2 ** 19,
  /** Operands, arguments, elements and parentheses within one another. */
  expressionNesting: 16,
  typeNesting: 16,
  /** Tokens that are read twice because a `<` turned out to compare: under one `<`, and in the whole program. */
  rereadTokensPerExpression: 64,
  rereadTokensPerProgram: 1024,

  // Our own limits.

  /** In UTF-16 units. */
  sourceLength: 4_000_000,
  numberLength: 20_000,
  /** Levels of declarations, statements, expressions and types together. Later phases recurse once for each. */
  treeDepth: 500,
  diagnostics: 100,
} as const;
