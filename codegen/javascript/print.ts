// Prints the part of ESTree that the generator builds, and notes the origin of each piece in the same pass.

import type * as ES from "estree";
import { docComment } from "./comments.ts";
import { isOnOneLine, isSetApart, NAMES_WIDTH, type Paragraph, paragraphOf, roomAfter } from "./layout.ts";
import { originalName } from "./names.ts";
import { type Mark, Output, type Printed } from "./output.ts";
import { neededAtStart, neededBy, neededByNew, Precedence, precedenceOf } from "./precedence.ts";

export interface PrintOptions {
  /** Marks cost time, so they are made only for a map. They leave the code as it is. */
  readonly marks?: boolean | undefined;
  /** Prints doc comments. */
  readonly comments?: boolean | undefined;
  /**
   * The names of the functions that will be called at once. They are printed as `const f = (function f() {…});`, since
   * V8 compiles a function in parentheses as it comes to it, and parses any other twice.
   */
  readonly calledAtOnce?: readonly string[];
}

export function print(body: ES.Program["body"]): string {
  return printWith(body, {}).code;
}

export function printWith(body: ES.Program["body"], options: PrintOptions): Output {
  const printer = new Printer(options);
  printer.lines(body, "");
  if (body.length > 0) printer.newLine();
  return printer;
}

/**
 * Replaces the statements of a function by their text. The tree of a whole program would outlive several collections
 * of garbage, and leave the processor's cache before each pass over it. `withOrigins` builds the function again, if
 * its marks are asked for later.
 */
export function printAhead(node: ES.Node, options: PrintOptions, withOrigins: () => ES.Node): void {
  const block = bodyOf(node);
  if (block.body.length === 0) return;
  const { code, marks, names } = printBody(node, options);
  block.body = [];
  block.printed = { lines: code.split("\n"), marks: options.marks ? marks : marksLater(withOrigins, options), names };
}

function marksLater(withOrigins: () => ES.Node, { comments }: PrintOptions): () => Mark[] {
  return () => printBody(withOrigins(), { marks: true, comments }).marks;
}

function printBody(node: ES.Node, options: PrintOptions): Printer {
  const printer = new Printer(options);
  if (node.origin) printer.origin = node.origin;
  printer.lines(bodyOf(node).body, "");
  return printer;
}

function bodyOf(node: ES.Node): ES.BlockStatement {
  switch (node.type) {
    case "MethodDefinition":
      return node.value.body;
    case "FunctionDeclaration":
    case "FunctionExpression":
      return node.body;
    case "ArrowFunctionExpression":
      return node.body.type === "BlockStatement" ? node.body : bodyOf(node.body);
    default:
      throw new Error(`a ${node.type} is no function`);
  }
}

type Nodes = readonly (ES.Node | null)[];

class Printer extends Output {
  readonly names: string[] = [];
  readonly #isMarked: boolean;
  readonly #hasComments: boolean;
  readonly #calledAtOnce: PrintOptions["calledAtOnce"];

  constructor({ marks = false, comments = false, calledAtOnce }: PrintOptions) {
    super();
    this.#calledAtOnce = calledAtOnce;
    this.#isMarked = marks;
    this.#hasComments = comments;
  }

  /** Each node gets a line. The first goes on the present one. */
  lines(nodes: Nodes, ending: string): void {
    let previous: Paragraph | undefined;
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      if (!node) continue;
      const paragraph = paragraphOf(node);
      if (previous) {
        if (isSetApart(previous, paragraph)) this.newLine(0);
        this.newLine();
      }
      if (this.#hasComments && node.documentation) this.#comment(node.documentation);
      this.#node(node);
      if (ending) this.write(ending);
      previous = paragraph;
    }
  }

  /**
   * The node gets parentheses if it binds less tightly than `needed`. One without an origin has its parent's, and the
   * parent's resumes after each child. The commonest kinds come first, since the cases are tried in turn.
   */
  #node(node: ES.Node, needed: number = Precedence.any): void {
    if (needed > Precedence.any && precedenceOf(node) < needed) {
      this.#inline("(", [node], ")");
      return;
    }
    const own = this.#isMarked ? node.origin : undefined;
    const outer = this.origin;
    if (own) this.mark(own.offset === undefined ? { offset: outer.offset, frame: undefined } : own);
    switch (node.type) {
      case "Identifier":
        this.names.push(node.name);
        this.write(node.name, this.#isMarked ? originalName(node.name) : undefined);
        break;
      case "Literal":
        this.write(node.raw ?? JSON.stringify(node.value));
        break;
      case "CallExpression":
        this.#node(node.callee, Precedence.member);
        this.#inline("(", node.arguments, ")");
        break;
      case "MemberExpression":
        this.#node(node.object, Precedence.member);
        if (node.computed) this.#inline("[", [node.property], "]");
        else this.#key(".", node.property);
        break;
      case "ThisExpression":
        this.write("this", this.#isMarked ? "self" : undefined);
        break;
      case "AssignmentExpression":
        this.#node(node.left);
        this.write(` ${node.operator} `);
        this.#node(node.right);
        break;
      default:
        // These may open a line, which needs a mark even where the origin stays the same.
        if (this.#isMarked) this.mark(this.origin);
        this.#statement(node);
    }
    if (own) this.mark(outer);
  }

  #statement(node: ES.Node): void {
    switch (node.type) {
      case "ExpressionStatement":
        this.#node(node.expression, neededAtStart(node.expression));
        this.endStatement();
        break;
      case "VariableDeclaration":
        this.#variables(node);
        this.endStatement();
        break;
      case "BlockStatement":
        this.#indented("{", node.printed ?? node.body, "", "}");
        break;
      case "ClassBody":
        this.#indented("{", node.body, "", "}");
        break;
      case "ReturnStatement":
        this.#jump("return", node.argument);
        break;
      case "IfStatement":
        this.#headed("if (", node.test, node.consequent);
        this.#after(" else ", node.alternate);
        break;
      case "WhileStatement":
        this.#headed("while (", node.test, node.body);
        break;
      case "ForOfStatement":
        this.write("for (");
        if (node.left.type === "VariableDeclaration") this.#variables(node.left);
        else this.#node(node.left);
        this.#headed(" of ", node.right, node.body);
        break;
      case "BreakStatement":
        this.#jump("break", node.label);
        break;
      case "ContinueStatement":
        this.#jump("continue", node.label);
        break;
      case "LabeledStatement":
        this.#node(node.label);
        this.#after(": ", node.body);
        break;
      case "SwitchStatement":
        this.#inline("switch (", [node.discriminant], ") ");
        this.#indented("{", node.cases, "", "}");
        break;
      case "SwitchCase":
        if (node.test) this.#after("case ", node.test);
        else this.write("default");
        this.write(": ");
        for (const step of node.consequent) this.#node(step);
        break;
      default:
        this.#compound(node);
    }
  }

  #compound(node: ES.Node): void {
    switch (node.type) {
      case "Property":
        this.#property(node);
        break;
      case "ArrayExpression":
        if (isOnOneLine(node)) this.#inline("[", node.elements, "]");
        else this.#indented("[", node.elements, ",", "]");
        break;
      case "ObjectExpression":
        if (isOnOneLine(node)) this.#inline("{ ", node.properties, " }");
        else this.#indented("{", node.properties, ",", "}");
        break;
      case "BinaryExpression":
      case "LogicalExpression":
        this.#node(node.left, neededBy(node, node.left, false));
        this.write(` ${node.operator} `);
        this.#node(node.right, neededBy(node, node.right, true));
        break;
      case "NewExpression":
        this.write("new ");
        this.#node(node.callee, neededByNew(node.callee));
        this.#inline("(", node.arguments, ")");
        break;
      case "UnaryExpression":
        this.#unary(node);
        break;
      case "UpdateExpression":
        if (node.prefix) this.write(node.operator);
        this.#node(node.argument);
        if (!node.prefix) this.write(node.operator);
        break;
      case "ConditionalExpression":
        this.#node(node.test, Precedence.test);
        this.#after(" ? ", node.consequent);
        this.#after(" : ", node.alternate);
        break;
      case "SequenceExpression":
        this.#inline("(", node.expressions, ")");
        break;
      case "Super":
        this.write("super");
        break;
      case "ObjectPattern":
        this.#filled(node.properties);
        break;
      default:
        this.#declaration(node);
    }
  }

  #declaration(node: ES.Node): void {
    switch (node.type) {
      case "MethodDefinition":
        if (node.static) this.write("static ");
        this.#method(node.kind, node.key, node.value);
        break;
      case "FunctionDeclaration": {
        const name = node.id?.name ?? "";
        const isCalledAtOnce = this.#calledAtOnce?.includes(name);
        this.write(isCalledAtOnce ? `const ${name} = (function ${name}` : `function ${name}`);
        this.#parametersAndBody(node);
        if (isCalledAtOnce) this.write(");");
        break;
      }
      case "FunctionExpression":
        this.write("function ");
        this.#parametersAndBody(node);
        break;
      case "ArrowFunctionExpression": {
        const [first, second] = node.params;
        if (first?.type === "Identifier" && !second) this.write(first.name);
        else this.#inline("(", node.params, ")");
        this.write(" => ");
        this.#node(node.body, node.body.type === "ObjectExpression" ? Precedence.member : Precedence.any);
        break;
      }
      case "ClassDeclaration":
        this.write(`class ${node.id?.name}`);
        this.#after(" extends ", node.superClass);
        this.#after(" ", node.body);
        break;
      case "ImportDeclaration":
        this.write("import ");
        for (const { local } of node.specifiers) this.write(`${local.name} from `);
        this.#node(node.source);
        this.endStatement();
        break;
      case "ExportDefaultDeclaration":
        if (node.declaration.type !== "ObjectExpression") throw new Error("a module's default export is an object");
        this.#after("export default ", node.declaration);
        this.endStatement();
        break;
      case "ExportNamedDeclaration":
        this.#inline("export {", node.specifiers, "}");
        this.endStatement();
        break;
      case "ExportSpecifier":
        this.#node(node.local);
        if ("name" in node.local && "name" in node.exported && node.local.name === node.exported.name) break;
        this.#after(" as ", node.exported);
        break;
      default:
        throw new Error(`the generator is not known to build a ${node.type}`);
    }
  }

  /** The name of a property, which is no variable. */
  #key(before: string, key: ES.Node): void {
    this.write(before);
    if (key.type === "Identifier") this.code += key.name;
    else this.#node(key);
  }

  /** Writes nothing where there is no node. */
  #after(text: string, node: ES.Node | null | undefined): void {
    if (!node) return;
    this.write(text);
    this.#node(node);
  }

  #unary({ operator, argument }: ES.UnaryExpression): void {
    const wouldJoin = argument.type === "UnaryExpression" && argument.operator === operator && operator !== "!";
    this.write(operator.length > 1 || wouldJoin ? `${operator} ` : operator);
    this.#node(argument, Precedence.unary);
  }

  #jump(keyword: string, operand: ES.Node | null | undefined): void {
    this.write(keyword);
    this.#after(" ", operand);
    this.endStatement();
  }

  #headed(opening: string, head: ES.Node, body: ES.Node): void {
    this.#after(opening, head);
    this.#after(") ", body);
  }

  #variables({ kind, declarations }: ES.VariableDeclaration): void {
    let separator = `${kind} `;
    for (const { id, init } of declarations) {
      this.#after(separator, id);
      this.#after(" = ", init);
      separator = ", ";
    }
  }

  #property({ kind, key, value, method, shorthand }: ES.Property | ES.AssignmentProperty): void {
    if (value.type === "FunctionExpression" && (method || kind !== "init")) this.#method(kind, key, value);
    else if (shorthand) this.#node(value);
    else {
      this.#key("", key);
      this.#after(": ", value);
    }
  }

  #method(kind: string, key: ES.Node, value: ES.FunctionExpression): void {
    this.#key(kind === "get" || kind === "set" ? `${kind} ` : "", key);
    this.#parametersAndBody(value);
  }

  #parametersAndBody({ params, body }: ES.BaseFunction): void {
    this.#inline("(", params, ") ");
    this.#node(body);
  }

  #inline(open: string, nodes: Nodes, close: string): void {
    this.write(open);
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      if (index > 0) this.write(", ");
      if (node) this.#node(node);
    }
    this.write(close);
  }

  #indented(open: string, content: Nodes | Printed, ending: string, close: string): void {
    this.write(open);
    if ("lines" in content || content.length > 0) {
      this.newLine(++this.depth);
      if ("lines" in content) this.insert(content);
      else this.lines(content, ending);
      this.newLine(--this.depth);
    }
    this.write(close);
  }

  #comment(documentation: string): void {
    for (const line of docComment(documentation)) {
      this.write(line);
      this.newLine();
    }
  }

  /** The names that a module takes from the runtime. They are many and dull, so they fill their lines. */
  #filled(properties: readonly ES.Node[]): void {
    let room = NAMES_WIDTH;
    let separator = "{";
    for (const property of properties) {
      this.write(separator);
      room = roomAfter(property, room);
      if (room >= 0) this.write(" ");
      else {
        this.newLine(this.depth + 1);
        room = roomAfter(property, NAMES_WIDTH);
      }
      this.#node(property);
      separator = ",";
    }
    this.write(properties.length > 0 ? " }" : "{}");
  }
}
