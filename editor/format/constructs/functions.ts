import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { BreakGroup } from "../layout/break-group.ts";
import { type Doc, line } from "../layout/builders.ts";
import { list } from "../layout/lists.ts";
import { braces } from "../layout/sequences.ts";
import type { TokenReader } from "../layout/token-reader.ts";
import { printExpression } from "./expressions.ts";
import { printStatement, printTransfer } from "./statements.ts";
import { printColonAndType } from "./types.ts";

type Conditions = Pick<Syntax.FunctionBody, "preConditions" | "postConditions">;

/** All that follows a function's name. */
export function printSignatureAndBody(reader: TokenReader, node: Syntax.FunctionParts): Doc {
  const { parameters, returnType, body } = node;
  const signature = [printParameters(reader, parameters), printColonAndType(reader, returnType)];
  if (!body) return signature;
  const printOther = () => printConditions(reader, body);
  const sequence = { items: body.statements, print: printStatement, printOther, mayShareLine: true };
  return braces(reader, [signature, reader.gap(" ")], sequence);
}

/** `transaction` and `execute` can do without the parentheses. */
export function printParameters(reader: TokenReader, parameters: readonly Syntax.Parameter[]): Doc {
  return reader.at("(") ? list(reader, parameters, printParameter) : "";
}

/** `pre { … }` or `post { … }`, if one starts at the token. */
export function printConditions(reader: TokenReader, { preConditions, postConditions }: Conditions): Doc | undefined {
  if (!reader.at("pre") && !reader.at("post")) return undefined;
  const items = reader.at("pre") ? preConditions : postConditions;
  return braces(reader, [reader.next(), reader.gap(" ")], { items, print: printCondition, mayShareLine: true });
}

function printParameter(reader: TokenReader, parameter: Syntax.Parameter): Doc {
  const { label, annotation, defaultValue } = parameter;
  return [
    [label ? reader.word() : "", reader.next(), printColonAndType(reader, annotation)],
    defaultValue ? printTransfer(reader, parameter, defaultValue) : "",
  ];
}

function printCondition(reader: TokenReader, condition: Syntax.Condition): Doc {
  if (condition.kind === "Emit") return printStatement(reader, condition);
  const test = printExpression(reader, condition.test);
  if (!condition.message) return test;
  const breaks = new BreakGroup(reader);
  breaks.followAuthor();
  const colon = reader.next();
  return breaks.finish([test, colon, breaks.indent([breaks.gap(line), printExpression(reader, condition.message)])]);
}
