import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { BreakGroup } from "../layout/break-group.ts";
import { type Doc, hardline, line } from "../layout/builders.ts";
import { braces, lines } from "../layout/sequences.ts";
import type { TokenReader } from "../layout/token-reader.ts";
import { printExpression } from "./expressions.ts";
import { printConditions, printParameters, printSignatureAndBody } from "./functions.ts";
import { printTransfer } from "./statements.ts";
import { printAccess, printColonAndType, printType } from "./types.ts";

export function printProgram(reader: TokenReader, { declarations }: Syntax.Program): Doc {
  const { body } = lines(reader, { items: declarations, print: printDeclaration });
  return [body, reader.gap(reader.previous ? hardline : "")];
}

export function printDeclaration(reader: TokenReader, node: Syntax.Declaration): Doc {
  switch (node.kind) {
    case "Import":
      return printWords(reader, node.end);
    case "Pragma":
      return [reader.next(), printExpression(reader, node.expression)];
    case "Transaction":
      return printTransaction(reader, node);
    default:
      return [printModifiers(reader, node), printWords(reader, node.name.end), printAfterName(reader, node)];
  }
}

function printModifiers(reader: TokenReader, { access }: Syntax.NamedDeclaration): Doc {
  const docs: Doc[] = [];
  while (access && reader.token.start < access.end)
    docs.push(reader.at("access") ? printAccess(reader, access) : reader.next(), reader.gap(" "));
  return docs;
}

/** The tokens up to an offset, with spaces between them. */
function printWords(reader: TokenReader, end: number): Doc {
  const docs = [reader.next()];
  while (reader.token.start < end) docs.push(reader.at(",") ? "" : reader.space(), reader.next());
  return docs;
}

function printAfterName(reader: TokenReader, node: Extract<Syntax.Declaration, Syntax.NamedDeclaration>): Doc {
  switch (node.kind) {
    case "Variable":
      return printVariable(reader, node);
    case "Field":
      return printColonAndType(reader, node.annotation);
    case "Function":
    case "SpecialFunction":
      return printSignatureAndBody(reader, node);
    case "Composite":
      return printComposite(reader, node);
    case "EntitlementMapping":
      return printMapping(reader, node);
    case "EnumCase":
    case "Entitlement":
      return "";
  }
}

function printVariable(reader: TokenReader, node: Syntax.VariableDeclaration): Doc {
  return [
    [printColonAndType(reader, node.annotation), printTransfer(reader, node, node.value)],
    node.replacement ? printTransfer(reader, node.replacement.transfer, node.replacement.value) : "",
  ];
}

function printComposite(reader: TokenReader, node: Syntax.CompositeDeclaration): Doc {
  const { keyword, base, conformances, members } = node;
  const [initializer] = members;
  if (keyword === "event" && initializer?.kind === "SpecialFunction") return printSignatureAndBody(reader, initializer);
  const head = [
    base ? [reader.space(), reader.word(), printType(reader, base)] : "",
    printConformances(reader, conformances),
  ];
  return braces(reader, head, { items: members, print: printDeclaration });
}

/** With the gap before `{`, which gets a line of its own if they do. */
function printConformances(reader: TokenReader, conformances: readonly Syntax.NominalTypeNode[]): Doc {
  if (conformances.length === 0) return reader.gap(" ");
  const breaks = new BreakGroup(reader);
  const printed = conformances.map((type) => [reader.next(), breaks.gap(line), printType(reader, type)]);
  return breaks.finish([breaks.indent(printed), reader.gap(reader.hasComments() ? " " : line)]);
}

function printMapping(reader: TokenReader, { relations, inclusions }: Syntax.EntitlementMappingDeclaration): Doc {
  const remaining = { relations: [...relations], inclusions: [...inclusions] };
  function printOther(): Doc | undefined {
    const inclusion = reader.at("include") && remaining.inclusions.shift();
    if (inclusion) return [reader.word(), printType(reader, inclusion)];
    const relation = remaining.relations.shift();
    if (!relation) return undefined;
    return [printType(reader, relation.input), reader.space(), reader.word(), printType(reader, relation.output)];
  }
  return braces(reader, reader.gap(" "), { items: [], print: printDeclaration, printOther });
}

function printTransaction(reader: TokenReader, node: Syntax.TransactionDeclaration): Doc {
  const items = [...node.fields, node.prepare, node.execute].filter((each) => each !== undefined);
  const head = [reader.next(), printParameters(reader, node.parameters), reader.gap(" ")];
  return braces(reader, head, { items, print: printDeclaration, printOther: () => printConditions(reader, node) });
}
