// Flow's phrase for each rule of the grammar. Its parser is built otherwise than ours, so where a mistake has
// several readings, it may choose another.

import type { SyntaxDetails, SyntaxRule } from "../../frontend/syntax/errors/details.ts";
import { baseOfPrefix } from "../../frontend/syntax/lexer/lexer.ts";
import { syntaxLimits } from "../../frontend/syntax/limits.ts";
import type { Token, TokenKind } from "../../frontend/syntax/tokens.ts";
import { nounFor } from "./phrase.ts";

export function syntaxPhrase(details: SyntaxDetails): string {
  const entry = phrases[details.rule];
  return typeof entry === "string" ? entry : entry(details);
}

type Mistake = Omit<SyntaxDetails, "rule">;

type Wording = (details: Mistake) => string;

const SAME_LINE = "statements on the same line must be separated with a semicolon (`;`)";

const nonNominal: ReadonlyMap<string, string> = new Map([
  ["attachment", "expected attachment nominal type"],
  ["entitlement", "expected entitlement type"],
  ["interface", "non-nominal type in intersection type"],
  ["mapping", "expected entitlement mapping type"],
]);

const phrases: Readonly<Record<SyntaxRule, string | Wording>> = {
  "access-end": expected("closing parenthesis (`)`) at end of `access` modifier"),
  "access-kind": expected("keyword `all`, `account`, `contract`, or `self`"),
  "access-start": expected("opening parenthesis (`(`) after `access` keyword"),
  argument: "unexpected comma (`,`) in argument list",
  "arguments-end": ({ found }) =>
    found?.kind === "end"
      ? "missing closing parenthesis (`)`) at end of invocation argument list"
      : `unexpected argument in argument list: expected delimiter (\`,\`) or end of argument list (\`)\`)${got(found)}`,
  "arguments-start": expected("opening parenthesis (`(`) to construct an instance of the type"),
  "array-end": expected("closing bracket (`]`) at end of array expression"),
  "array-size": "expected positive integer size for constant sized type",
  "array-type-colon": expected("closing bracket (`]`) at end of array type"),
  "array-type-end": expected("closing bracket (`]`) at end of array type"),
  "attach-to": expected("keyword `to`"),
  "attachment-for": expected("keyword `for`"),
  "attachment-name": anyIdentifier,
  "bare-auth": expected("open parenthesis (`(`) as start of authorization"),
  "block-end": expected("closing brace (`}`) at end of block"),
  "block-start": expected("opening brace (`{`) at start of block"),
  "body-end": expected("closing brace (`}`) at end of function block"),
  "body-start": expected("opening brace (`{`) at start of function block"),
  "braced-type-separator": (details) => endOfBracedType(details, "intersection"),
  "case-colon": expected("colon (`:`)"),
  "case-name": expected("identifier after start of enum case declaration"),
  "cases-end": ({ found }) =>
    found?.kind === "end"
      ? "expected closing brace (`}`) at end of switch cases"
      : `unexpected token: expected keyword \`case\` or \`default\`${got(found)}`,
  "cases-start": expected("opening brace (`{`) at start of switch cases"),
  character: ({ subject = "" }) =>
    `unrecognized character: U+${subject.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")} '${subject}'`,
  "conditional-colon": expected("colon (`:`) in conditional expression"),
  "conditions-end": expected("closing brace (`}`) at end of conditions"),
  "conditions-start": expected("opening brace (`{`) at start of conditions"),
  conformance: "expected at least one conformance after colon (`:`)",
  "contract-name": identifier("following struct declaration"),
  declaration: ({ found }) => `unexpected token: ${nameOf(found)}`,
  "default-colon": expected("colon (`:`)"),
  destructor: "custom destructor definitions are no longer permitted since Cadence v1.0",
  "dictionary-end": expected("closing brace (`}`) at end of dictionary expression"),
  "dictionary-type-end": (details) => endOfBracedType(details, "dictionary"),
  "entitlement-name": identifier("following entitlement declaration"),
  "entitlements-end": separatorOr(")"),
  "entry-colon": expected("colon (`:`) in dictionary entry"),
  "enum-name": identifier("following struct declaration"),
  escape: ({ subject = "" }) =>
    subject === "u" ? "invalid Unicode escape sequence" : `invalid escape character: \`${subject}\``,
  "event-name": identifier("after start of event declaration"),
  execute: anyIdentifier,
  expression: ({ found }) =>
    found?.kind === "end" ? "unexpected end of program" : `unexpected token at start of expression: ${nameOf(found)}`,
  "expression-depth": `expression too deeply nested, exceeded depth limit of ${syntaxLimits.expressionNesting}`,
  "field-colon": expected("colon (`:`) after field name"),
  "field-name": expected("identifier after start of field declaration"),
  "field-value": "field declarations cannot have initial values",
  "first-transaction-part": ({ found }) =>
    `unexpected identifier: expected keyword \`prepare\` or \`execute\`, got \`${found?.text}\``,
  "function-name": identifier("after start of function declaration"),
  gap: ({ subject }) =>
    subject === "." || subject === "?."
      ? `invalid whitespace after "\`${subject}\`"`
      : subject === "/"
        ? "expected token identifier"
        : "expected slash (`/`) in path expression, got space",
  "global-ambiguity": `program too ambiguous, global replay limit of ${syntaxLimits.rereadTokensPerProgram} tokens exceeded`,
  "guard-else": expected("'else' after guard test"),
  "import-alias": expected("identifier"),
  "import-from": ({ found }) =>
    `unexpected token in import declaration: expected keyword \`from\` or comma (\`,\`)${got(found)}`,
  "import-name": ({ found }) =>
    found?.kind === "end"
      ? "unexpected end in import declaration: expected identifier or comma (`,`)"
      : `expected identifier or keyword \`from\`${got(found)}`,
  "import-next-name": "expected identifier, got keyword `from`",
  "import-origin": ({ found }) =>
    found?.kind === "end"
      ? "unexpected end in import declaration: expected string, address, or identifier"
      : `unexpected token in import declaration: expected address, string, or identifier${got(found)}`,
  "index-end": expected("closing bracket (`]`) at end of index expression"),
  "intersection-end": (details) => endOfBracedType(details, "intersection"),
  "keyword-as-entitlement": ({ subject }) => `unexpected non-nominal type: ${subject}`,
  label: "expected identifier for label",
  "leading-underscore": ({ subject = "" }) => invalidInteger(subject, "leading underscore"),
  "local-ambiguity": `program too ambiguous, local replay limit of ${syntaxLimits.rereadTokensPerExpression} tokens exceeded`,
  "long-address": "address too large",
  "loop-in": expected("keyword `in`"),
  "loop-variable": anyIdentifier,
  "mapping-access-end": expected("closing parenthesis (`)`) at end of authorization"),
  "mapping-arrow": expected("right arrow (`->`) in entitlement mapping"),
  "mapping-end": expected("closing brace (`}`) at end of entitlement mapping declaration"),
  "mapping-name": identifier("following entitlement mapping declaration"),
  "mapping-start": expected("opening brace (`{`) at start of entitlement mapping declaration"),
  member: (details) => (details.found?.isWord ? "unexpected identifier" : endOfMembers(details)),
  "member-name": expected("member name"),
  "members-end": endOfMembers,
  "members-start": ({ found, subject = "" }) =>
    `expected opening brace (\`{\`) at start of ${nounFor(subject)} declaration${got(found)}`,
  "misplaced-access": ({ subject = "" }) => `invalid access modifier for ${nounFor(subject)}`,
  "misplaced-view": ({ subject = "" }) => `invalid \`view\` modifier for ${nounFor(subject)}`,
  "more-with-bar": separatorOr(")", "|"),
  "more-with-comma": separatorOr(")"),
  "nested-type-name": expected("nested type name after dot (`.`)"),
  "next-case": ({ found }) => `expected closing brace (\`}\`) at end of enum declaration${got(found)}`,
  "no-digits": ({ subject = "" }) => invalidInteger(subject, "missing digits"),
  "no-fraction": "missing fractional digits",
  "non-nominal": ({ subject = "" }) => nonNominal.get(subject) ?? "expected nominal type",
  nothing: ({ found }) => `unexpected token: ${nameOf(found)}`,
  "open-comment": 'missing comment end ("`*/`")',
  "parameter-colon": expected("colon (`:`) after parameter name"),
  "parameter-default": expected("a default argument after type annotation"),
  "parameter-label": (details) =>
    details.found?.isWord ? identifier("for argument label or parameter name")(details) : startOfParameter(details),
  "parameter-name": identifier("for parameter name"),
  "parameter-types-end": separatorOr(")"),
  "parameter-types-start": expected("opening parenthesis (`(`) at start of function type parameter list"),
  "parameter-value": "cannot define a default argument for this function",
  "parameters-end": endOfParameters,
  "parameters-start": expected("open parenthesis (`(`) as start of parameter list"),
  "parenthesis-end": expected("closing parenthesis (`)`) at end of parenthesized expression"),
  "parenthesized-type-end": expected("closing parenthesis (`)`) at end of parenthesized type"),
  "path-domain": "expected token identifier",
  "path-name": "expected token identifier",
  "path-slash": expected("slash (`/`) in path expression"),
  "reference-start": expected("ampersand (`&`) in authorized reference"),
  "remove-from": expected("keyword `from`"),
  "removed-access": ({ subject }) => `\`${subject}\` is no longer a valid access modifier`,
  "repeated-access": "invalid second access modifier",
  "repeated-view": "invalid second `view` modifier",
  "resource-name": identifier("following struct declaration"),
  "restricted-type": "restricted types have been removed in Cadence 1.0+",
  "special-function-name": anyIdentifier,
  "special-return-type": ({ subject }) =>
    `invalid return type for ${subject === "init" ? "initializer" : subject === "prepare" ? subject : "special function"}`,
  "statement-end": ({ found }) =>
    found && startsStatement(found) ? SAME_LINE : `unexpected token at start of expression: ${nameOf(found)}`,
  "string-end": 'invalid end of string literal: missing `"`',
  "struct-name": identifier("following struct declaration"),
  "template-end": "expected token `)`",
  "trailing-underscore": ({ subject = "" }) => invalidInteger(subject, "trailing underscore"),
  "transaction-end": ({ found }) =>
    found?.kind === "end"
      ? "expected closing brace (`}`) at end of transaction declaration"
      : `unexpected token: ${nameOf(found)}`,
  "transaction-part": laterPart,
  "transaction-start": expected("opening brace (`{`) at start of transaction declaration"),
  type: ({ found }) =>
    found?.kind === "end"
      ? "unexpected end of input, expected type"
      : `unexpected token at start of type: ${nameOf(found)}`,
  "type-after-bar": 'missing type after separator "`|`"',
  "type-after-comma": ({ found }) => `missing type ${found?.kind === "}" ? "" : "annotation "}after comma (\`,\`)`,
  "type-arguments-end": ({ found }) =>
    found?.kind === "end"
      ? "missing closing angle bracket (`>`) at end of type arguments"
      : separatorOr(">")({ found }),
  "type-depth": `type too deeply nested, exceeded depth limit of ${syntaxLimits.typeNesting}`,
  "type-name": ({ found }) => `unexpected token at start of type: ${nameOf(found)}`,
  "unknown-prefix": ({ subject }) => `invalid integer literal \`${subject}\`: unknown prefix`,
  "variable-name": identifier("after start of variable declaration"),
  "variable-value": "missing transfer operator",
};

function expected(what: string): Wording {
  return ({ found }) => `expected ${what}${got(found)}`;
}

function got(found: Token | undefined): string {
  return found?.kind === "end" ? "" : `, got ${nameOf(found)}`;
}

/** A word that is found where a name belongs can only be a keyword. */
function identifier(where: string): Wording {
  return ({ found }) => `expected identifier ${where}, got ${found?.isWord ? `keyword ${found.text}` : nameOf(found)}`;
}

function anyIdentifier({ found }: Mistake): string {
  return `expected identifier, got ${found?.isWord ? `keyword \`${found.text}\`` : nameOf(found)}`;
}

function separatorOr(closer: string, separator = ","): Wording {
  return expected(`"\`${closer}\`" or separator "\`${separator}\`"`);
}

const OPEN_PARAMETERS = "missing closing parenthesis (`)`) at end of parameter list";

function startOfParameter({ found }: Mistake): string {
  return found?.kind === "end" ? OPEN_PARAMETERS : `expected parameter or end of parameter list (\`)\`)${got(found)}`;
}

function endOfParameters({ found }: Mistake): string {
  if (found?.kind === "end") return OPEN_PARAMETERS;
  if (found?.isWord) return "missing comma (`,`) after parameter";
  return `expected comma (\`,\`), or closing parenthesis (\`)\`) at end of parameter list${got(found)}`;
}

function endOfMembers({ found, subject = "" }: Mistake): string {
  return `expected closing brace (\`}\`) at end of ${nounFor(subject)} declaration${got(found)}`;
}

function endOfBracedType({ found }: Mistake, kind: string): string {
  if (found?.kind === "end") return "missing closing brace (`}`) at end of intersection type or dictionary type";
  if (found?.kind === ":") return `unexpected colon (\`:\`) in ${kind} type`;
  if (found?.kind === ",") return `unexpected comma (\`,\`) in ${kind} type`;
  return `missing separator (\`,\`) in type list${got(found)}`;
}

function laterPart({ found }: Mistake): string {
  if (found?.kind === "execute") return "unexpected second `execute` block";
  if (found?.kind === "post") return "unexpected second post-conditions";
  return `unexpected identifier: expected keyword \`execute\` or \`post\`, got \`${found?.text}\``;
}

const operandStarts: readonly TokenKind[] = [
  "integer",
  "fixed-point",
  "string",
  "template",
  "(",
  "[",
  "{",
  "!",
  "<-",
  "#",
];

function startsStatement({ kind, isWord }: Token): boolean {
  return isWord || operandStarts.includes(kind);
}

const baseNames: Readonly<Record<number, string>> = { 2: "binary", 8: "octal", 10: "decimal", 16: "hexadecimal" };

function baseOf(literal: string): string | undefined {
  return baseNames[baseOfPrefix(literal[1])];
}

function invalidInteger(literal: string, reason: string): string {
  return `invalid ${baseOf(literal)} integer literal \`${literal}\`: ${reason}`;
}

function nameOf(token: Token | undefined): string {
  if (!token || token.kind === "end") return "EOF";
  if (token.isWord) return "identifier";
  if (token.kind === "integer") return `${baseOf(token.text)} integer`;
  if (token.kind === "fixed-point") return "fixed-point number";
  return token.kind === "string" || token.kind === "template" ? "string" : `\`${token.kind}\``;
}
