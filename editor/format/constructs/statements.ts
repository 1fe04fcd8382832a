import type { Span } from "../../../frontend/source-file.ts";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { type Doc, group, hardline, ifBreak, indent, line } from "../layout/builders.ts";
import { continuation, fittedContinuation } from "../layout/continuations.ts";
import { braces, lines } from "../layout/sequences.ts";
import type { TokenReader } from "../layout/token-reader.ts";
import { printConstruction } from "./calls.ts";
import { printDeclaration } from "./declarations.ts";
import { isConstant, isString, printExpression } from "./expressions.ts";
import { printType } from "./types.ts";

export function printStatement(reader: TokenReader, node: Syntax.Statement): Doc {
  switch (node.kind) {
    case "ExpressionStatement":
      return printExpression(reader, node.expression);
    case "Assignment":
      return [printExpression(reader, node.target), printTransfer(reader, node, node.value)];
    case "Swap":
      return [printExpression(reader, node.left), printTransfer(reader, node, node.right)];
    case "Return":
      return node.value ? [reader.word(), printExpression(reader, node.value)] : reader.next();
    case "Break":
    case "Continue":
      return reader.next();
    case "Emit":
      return [reader.word(), printConstruction(reader, node.invocation)];
    case "Remove":
      return [
        [reader.word(), printType(reader, node.attachment), reader.space()],
        [reader.word(), printExpression(reader, node.base)],
      ];
    case "If":
      return printIf(reader, node, !node.whenFalse);
    case "Guard":
      return printBlock(reader, [printTest(reader, node.test), reader.next(), reader.gap(" ")], node.otherwise);
    case "While":
      return printBlock(reader, printTest(reader, node.test), node.body);
    case "For": {
      const variables = [reader.word(), node.index ? [reader.next(), reader.word()] : "", reader.word()];
      return printBlock(reader, [variables, printTest(reader, node.iterable)], node.body);
    }
    case "Switch":
      return printSwitch(reader, node);
    default:
      return printDeclaration(reader, node);
  }
}

/** ` = value`, or the same with an arrow. A literal gains little on a line of its own. */
export function printTransfer(reader: TokenReader, owner: Span, value: Syntax.Expression): Doc {
  const isBroken = reader.startsLine() && !reader.hasComments();
  const operator = [reader.space(), reader.next()];
  const print = () => printExpression(reader, value);
  if (!isBroken && (isString(value) || isConstant(value))) return [operator, continuation(reader, print)];
  return [operator, fittedContinuation(reader, print, owner, isBroken)];
}

function printBlock(reader: TokenReader, head: Doc, { statements }: Syntax.Block, mayShareLine = true): Doc {
  return braces(reader, head, { items: statements, print: printStatement, mayShareLine });
}

/** A keyword, its test and the gap after that. Where the test ends indented like the block, `{` gets its own line. */
function printTest(reader: TokenReader, test: Syntax.Expression | Syntax.VariableDeclaration): Doc {
  const keyword = reader.word();
  const printed = test.kind === "Variable" ? printDeclaration(reader, test) : printExpression(reader, test);
  const endsIndented = test.kind === "Variable" || (test.kind === "Binary" && test.operator !== "??");
  const groupId = endsIndented && reader.previous?.end === test.end && reader.groups.get(test);
  return [keyword, printed, reader.gap(groupId && !reader.hasComments() ? ifBreak(line, " ", { groupId }) : " ")];
}

function printIf(reader: TokenReader, { test, whenTrue, whenFalse }: Syntax.IfStatement, mayShareLine: boolean): Doc {
  const start = printBlock(reader, printTest(reader, test), whenTrue, mayShareLine);
  if (!whenFalse) return start;
  return [
    [start, reader.gap(" "), reader.next(), reader.gap(" ")],
    whenFalse.kind === "If" ? printIf(reader, whenFalse, false) : printBlock(reader, "", whenFalse, false),
  ];
}

function printSwitch(reader: TokenReader, { subject, cases }: Syntax.SwitchStatement): Doc {
  const head = printTest(reader, subject);
  if (cases.length === 0) return braces(reader, head, { items: [], print: printStatement });
  const opener = reader.next();
  const printed = cases.map((each, index) => [
    index > 0 ? hardline : reader.gapBetweenItems(hardline),
    printCase(reader, each),
    reader.takeGap().printAfterCase(each.start),
  ]);
  return group([head, opener, indent(printed), hardline, reader.next()]);
}

function printCase(reader: TokenReader, { value, statements, end }: Syntax.SwitchCase): Doc {
  const label = [value ? [reader.word(), printExpression(reader, value)] : reader.next(), reader.next()];
  const { body, isBroken } = lines(reader, { items: statements, print: printStatement, end, mayShareLine: true });
  return [label, group(indent(body), { shouldBreak: isBroken })];
}
