// Prints the part of ESTree that the generator builds, and notes the origin of each piece in the same pass.

import type * as ES from "estree";
import { docComment } from "./comments.ts";
import { isOnOneLine, isSetApart, NAMES_WIDTH, roomAfter } from "./layout.ts";
import { originalName } from "./names.ts";
import { type Mark, Output } from "./output.ts";
import { neededAtStart, neededBy, neededByNew, Precedence, precedenceOf } from "./precedence.ts";

export interface PrintOptions {
  /** Marks cost time, so they are made only for a map. They leave the code as it is. */
  readonly marks?: boolean | undefined;
  /** Prints doc comments. */
  readonly comments?: boolean | undefined;
}

export function print(body: ES.Program["body"]): string {
  return printWith(body, {}).code;
}

export function printWith(body: ES.Program["body"], options: PrintOptions): { code: string; marks: Mark[] } {
  const printer = new Printer(options);
  printer.program(body);
  return printer;
}

type Nodes = readonly (ES.Node | null)[];

class Printer extends Output {
  readonly #isMarked: boolean;
  readonly #hasComments: boolean;

  constructor({ marks = false, comments = false }: PrintOptions) {
    super();
    this.#isMarked = marks;
    this.#hasComments = comments;
  }

  program(body: ES.Program["body"]): void {
    let previous: ES.Node | undefined;
    for (const node of body) {
      if (isSetApart(previous, node)) this.newLine();
      this.#node(node);
      this.newLine();
      previous = node;
    }
  }

  /** A node without an origin has its parent's, and the parent's resumes after each child. */
  #node(node: ES.Node): void {
    const own = this.#isMarked ? node.origin : undefined;
    const outer = this.origin;
    if (own) this.mark(own.offset === undefined ? { offset: outer.offset, frame: undefined } : own);
    this.#expression(node);
    if (this.origin !== outer) this.mark(outer);
  }

  /** The commonest kinds come first, since the cases are tried in turn. */
  #expression(node: ES.Node): void {
    switch (node.type) {
      case "Identifier":
        this.#name(node.name, this.#isMarked ? originalName(node.name) : undefined);
        break;
      case "CallExpression":
        this.#operand(node.callee, Precedence.member);
        this.#inline("(", node.arguments, ")");
        break;
      case "MemberExpression":
        this.#operand(node.object, Precedence.member);
        if (node.computed) this.#inline("[", [node.property], "]");
        else this.#after(".", node.property);
        break;
      case "Literal":
        this.write(node.raw ?? JSON.stringify(node.value));
        break;
      case "ThisExpression":
        this.#name("this", this.#isMarked ? "self" : undefined);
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
  }

  #statement(node: ES.Node): void {
    switch (node.type) {
      case "ExpressionStatement":
        this.#operand(node.expression, neededAtStart(node.expression));
        this.endStatement();
        break;
      case "VariableDeclaration":
        this.#variables(node);
        this.endStatement();
        break;
      case "BlockStatement":
      case "ClassBody":
        this.#lines("{", node.body, "", "}");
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
        this.#lines("{", node.cases, "", "}");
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
        else this.#lines("[", node.elements, ",", "]");
        break;
      case "ObjectExpression":
        if (isOnOneLine(node)) this.#inline("{ ", node.properties, " }");
        else this.#lines("{", node.properties, ",", "}");
        break;
      case "BinaryExpression":
      case "LogicalExpression":
        this.#operand(node.left, neededBy(node, node.left, false));
        this.write(` ${node.operator} `);
        this.#operand(node.right, neededBy(node, node.right, true));
        break;
      case "NewExpression":
        this.write("new ");
        this.#operand(node.callee, neededByNew(node.callee));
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
        this.#operand(node.test, Precedence.test);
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
      case "FunctionDeclaration":
      case "FunctionExpression":
        this.write(`function ${node.id?.name ?? ""}`);
        this.#parametersAndBody(node);
        break;
      case "ArrowFunctionExpression": {
        const [first, second] = node.params;
        if (first?.type === "Identifier" && !second) this.write(first.name);
        else this.#inline("(", node.params, ")");
        this.write(" => ");
        this.#operand(node.body, node.body.type === "ObjectExpression" ? Precedence.member : Precedence.any);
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

  #name(text: string, inCadence: string | undefined): void {
    if (inCadence) this.mark(this.origin, inCadence);
    this.write(text);
  }

  #operand(node: ES.Node, needed: number): void {
    if (precedenceOf(node) >= needed) this.#node(node);
    else this.#inline("(", [node], ")");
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
    this.#operand(argument, Precedence.unary);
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
      this.#node(key);
      this.#after(": ", value);
    }
  }

  #method(kind: string, key: ES.Node, value: ES.FunctionExpression): void {
    if (kind === "get" || kind === "set") this.write(`${kind} `);
    this.#node(key);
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

  #lines(open: string, nodes: Nodes, ending: string, close: string): void {
    this.write(open);
    this.depth++;
    let previous: ES.Node | undefined;
    for (const node of nodes) {
      if (!node) continue;
      if (isSetApart(previous, node)) this.newLine(0);
      this.newLine();
      if (this.#hasComments && node.documentation) this.#comment(node.documentation);
      this.#node(node);
      if (ending) this.write(ending);
      previous = node;
    }
    this.depth--;
    if (previous) this.newLine();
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
