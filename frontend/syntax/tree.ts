import type { Span } from "../source-file.ts";

export interface Program extends Span {
  readonly kind: "Program";
  readonly declarations: readonly Declaration[];
}

/** A name where it is declared, or a member's or a label's name. */
export interface Name extends Span {
  readonly text: string;
}

// Types

export type TypeNode =
  | NominalTypeNode
  | OptionalTypeNode
  | ArrayTypeNode
  | DictionaryTypeNode
  | FunctionTypeNode
  | ReferenceTypeNode
  | IntersectionTypeNode
  | InstantiationTypeNode;

export interface TypeAnnotation extends Span {
  /** Written with `@`. */
  readonly isResource: boolean;
  readonly type: TypeNode;
}

/** `A` or `A.B.C`. */
export interface NominalTypeNode extends Span {
  readonly kind: "NominalType";
  readonly name: Name;
  readonly nested: readonly Name[];
}

export interface OptionalTypeNode extends Span {
  readonly kind: "OptionalType";
  readonly inner: TypeNode;
}

/** `[T]`, or `[T; size]`. */
export interface ArrayTypeNode extends Span {
  readonly kind: "ArrayType";
  readonly element: TypeNode;
  readonly size: IntegerLiteral | undefined;
}

export interface DictionaryTypeNode extends Span {
  readonly kind: "DictionaryType";
  readonly key: TypeNode;
  readonly value: TypeNode;
}

export interface FunctionTypeNode extends Span {
  readonly kind: "FunctionType";
  readonly isView: boolean;
  readonly parameters: readonly TypeAnnotation[];
  readonly returnType: TypeAnnotation | undefined;
}

export interface ReferenceTypeNode extends Span {
  readonly kind: "ReferenceType";
  readonly authorization: EntitlementsNode | MappingNode | undefined;
  readonly referenced: TypeNode;
}

export interface IntersectionTypeNode extends Span {
  readonly kind: "IntersectionType";
  readonly interfaces: readonly NominalTypeNode[];
}

/** `Capability<&T>`. */
export interface InstantiationTypeNode extends Span {
  readonly kind: "InstantiationType";
  readonly base: TypeNode;
  readonly typeArguments: readonly TypeAnnotation[];
}

// Access

export type AccessNode = ScopeAccessNode | EntitlementsNode | MappingNode;

export interface ScopeAccessNode extends Span {
  readonly kind: "ScopeAccess";
  readonly scope: "self" | "contract" | "account" | "all";
}

/** `E, F` needs all, `E | F` any one. */
export interface EntitlementsNode extends Span {
  readonly kind: "Entitlements";
  readonly needs: "all" | "any";
  readonly entitlements: readonly NominalTypeNode[];
}

/** `mapping M`. */
export interface MappingNode extends Span {
  readonly kind: "Mapping";
  readonly mapping: NominalTypeNode;
}

// Expressions. Parentheses leave no node.

export type Expression =
  | VoidLiteral
  | NilLiteral
  | BooleanLiteral
  | IntegerLiteral
  | FixedPointLiteral
  | StringLiteral
  | StringTemplate
  | PathLiteral
  | ArrayLiteral
  | DictionaryLiteral
  | Identifier
  | Invocation
  | MemberExpression
  | IndexExpression
  | ConditionalExpression
  | UnaryExpression
  | BinaryExpression
  | FunctionExpression
  | CastExpression
  | CreateExpression
  | DestroyExpression
  | AttachExpression
  | ReferenceExpression
  | ForceExpression;

/** `()`. */
export interface VoidLiteral extends Span {
  readonly kind: "VoidLiteral";
}

export interface NilLiteral extends Span {
  readonly kind: "NilLiteral";
}

export interface BooleanLiteral extends Span {
  readonly kind: "BooleanLiteral";
  readonly value: boolean;
}

/** A minus sign before a literal is part of it. */
export interface IntegerLiteral extends Span {
  readonly kind: "IntegerLiteral";
  readonly value: bigint;
  readonly base: 2 | 8 | 10 | 16;
}

/** Stands for `digits / 10 ** scale`: `-1.50` has digits -150 and scale 2. */
export interface FixedPointLiteral extends Span {
  readonly kind: "FixedPointLiteral";
  readonly digits: bigint;
  readonly scale: number;
  /** Also true of `-0.0`. */
  readonly isNegative: boolean;
}

/** Escapes are decoded; the text is not normalised. */
export interface StringLiteral extends Span {
  readonly kind: "StringLiteral";
  readonly value: string;
}

/** `texts` has one more item than `expressions`, and they alternate. */
export interface StringTemplate extends Span {
  readonly kind: "StringTemplate";
  readonly texts: readonly string[];
  readonly expressions: readonly Expression[];
}

export interface PathLiteral extends Span {
  readonly kind: "PathLiteral";
  readonly domain: Name;
  readonly name: Name;
}

export interface ArrayLiteral extends Span {
  readonly kind: "ArrayLiteral";
  readonly elements: readonly Expression[];
}

export interface DictionaryLiteral extends Span {
  readonly kind: "DictionaryLiteral";
  readonly entries: readonly { readonly key: Expression; readonly value: Expression }[];
}

export interface Identifier extends Name {
  readonly kind: "Identifier";
}

export interface Invocation extends Span {
  readonly kind: "Invocation";
  readonly callee: Expression;
  readonly typeArguments: readonly TypeAnnotation[];
  readonly arguments: readonly Argument[];
}

export interface Argument extends Span {
  readonly label: Name | undefined;
  readonly value: Expression;
}

export interface MemberExpression extends Span {
  readonly kind: "Member";
  readonly receiver: Expression;
  /** Written with `?.`. */
  readonly isOptional: boolean;
  readonly name: Name;
}

/** Also `value[Attachment]`, whose index parses as an expression. */
export interface IndexExpression extends Span {
  readonly kind: "Index";
  readonly receiver: Expression;
  readonly index: Expression;
}

export interface ConditionalExpression extends Span {
  readonly kind: "Conditional";
  readonly test: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface UnaryExpression extends Span {
  readonly kind: "Unary";
  readonly operator: "-" | "!" | "<-" | "*";
  readonly operand: Expression;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%";
export type BitwiseOperator = "|" | "^" | "&" | "<<" | ">>";
export type OrderOperator = "<" | "<=" | ">" | ">=";
export type BinaryOperator = ArithmeticOperator | BitwiseOperator | OrderOperator | "==" | "!=" | "&&" | "||" | "??";

export interface BinaryExpression extends Span {
  readonly kind: "Binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface FunctionExpression extends FunctionParts {
  readonly kind: "FunctionExpression";
  readonly body: FunctionBody;
}

export interface CastExpression extends Span {
  readonly kind: "Cast";
  readonly operator: "as" | "as?" | "as!";
  readonly operand: Expression;
  readonly annotation: TypeAnnotation;
}

export interface CreateExpression extends Span {
  readonly kind: "Create";
  readonly invocation: Invocation;
}

export interface DestroyExpression extends Span {
  readonly kind: "Destroy";
  readonly operand: Expression;
}

export interface AttachExpression extends Span {
  readonly kind: "Attach";
  readonly attachment: Invocation;
  readonly base: Expression;
}

/** `&value`. Its type comes from the context, which is often an enclosing `as`. */
export interface ReferenceExpression extends Span {
  readonly kind: "Reference";
  readonly operand: Expression;
}

export interface ForceExpression extends Span {
  readonly kind: "Force";
  readonly operand: Expression;
}

// Statements

export type Statement =
  | Declaration
  | ReturnStatement
  | JumpStatement
  | IfStatement
  | GuardStatement
  | SwitchStatement
  | WhileStatement
  | ForStatement
  | EmitStatement
  | RemoveStatement
  | Assignment
  | Swap
  | ExpressionStatement;

export interface Block extends Span {
  readonly kind: "Block";
  readonly statements: readonly Statement[];
}

export interface Transfer extends Span {
  readonly operator: "=" | "<-" | "<-!";
}

export interface ReturnStatement extends Span {
  readonly kind: "Return";
  readonly value: Expression | undefined;
}

export interface JumpStatement extends Span {
  readonly kind: "Break" | "Continue";
}

export interface IfStatement extends Span {
  readonly kind: "If";
  readonly test: Expression | VariableDeclaration;
  readonly whenTrue: Block;
  readonly whenFalse: Block | IfStatement | undefined;
}

export interface GuardStatement extends Span {
  readonly kind: "Guard";
  readonly test: Expression | VariableDeclaration;
  readonly otherwise: Block;
}

export interface SwitchStatement extends Span {
  readonly kind: "Switch";
  readonly subject: Expression;
  readonly cases: readonly SwitchCase[];
}

export interface SwitchCase extends Span {
  /** Absent for `default`. */
  readonly value: Expression | undefined;
  readonly statements: readonly Statement[];
}

export interface WhileStatement extends Span {
  readonly kind: "While";
  readonly test: Expression;
  readonly body: Block;
}

export interface ForStatement extends Span {
  readonly kind: "For";
  readonly index: Name | undefined;
  readonly element: Name;
  readonly iterable: Expression;
  readonly body: Block;
}

export interface EmitStatement extends Span {
  readonly kind: "Emit";
  readonly invocation: Invocation;
}

export interface RemoveStatement extends Span {
  readonly kind: "Remove";
  readonly attachment: NominalTypeNode;
  readonly base: Expression;
}

export interface Assignment extends Span {
  readonly kind: "Assignment";
  readonly target: Expression;
  readonly transfer: Transfer;
  readonly value: Expression;
}

export interface Swap extends Span {
  readonly kind: "Swap";
  readonly left: Expression;
  readonly right: Expression;
}

export interface ExpressionStatement extends Span {
  readonly kind: "ExpressionStatement";
  readonly expression: Expression;
}

// Declarations

export type Declaration =
  | VariableDeclaration
  | FunctionDeclaration
  | SpecialFunctionDeclaration
  | FieldDeclaration
  | EnumCaseDeclaration
  | CompositeDeclaration
  | EntitlementDeclaration
  | EntitlementMappingDeclaration
  | TransactionDeclaration
  | ImportDeclaration
  | PragmaDeclaration;

export interface NamedDeclaration extends Span {
  readonly access: AccessNode | undefined;
  readonly name: Name;
  /** The text of the doc comment, without its markers. */
  readonly documentation: string | undefined;
}

export interface VariableDeclaration extends NamedDeclaration {
  readonly kind: "Variable";
  readonly isConstant: boolean;
  readonly annotation: TypeAnnotation | undefined;
  readonly transfer: Transfer;
  readonly value: Expression;
  /** The last part of `let old <- place <- new`. */
  readonly replacement: { readonly transfer: Transfer; readonly value: Expression } | undefined;
}

export interface FunctionParts extends Span {
  readonly isView: boolean;
  readonly parameters: readonly Parameter[];
  readonly returnType: TypeAnnotation | undefined;
  readonly body: FunctionBody | undefined;
}

export interface Parameter extends Span {
  /** Only where one is written, `_` included. */
  readonly label: Name | undefined;
  readonly name: Name;
  readonly annotation: TypeAnnotation;
  /** Only in a `ResourceDestroyed` event. */
  readonly defaultValue: Expression | undefined;
}

export interface FunctionBody extends Span {
  readonly preConditions: readonly Condition[];
  readonly postConditions: readonly Condition[];
  /** Even an empty `post {}` reserves the name `result`. */
  readonly hasPostBlock?: boolean;
  readonly statements: readonly Statement[];
}

export type Condition = TestCondition | EmitStatement;

export interface TestCondition extends Span {
  readonly kind: "TestCondition";
  readonly test: Expression;
  readonly message: Expression | undefined;
}

export interface FunctionDeclaration extends NamedDeclaration, FunctionParts {
  readonly kind: "Function";
}

/** A function without `fun`: `init`, `prepare`, `execute`, or a name that the checker refuses. */
export interface SpecialFunctionDeclaration extends NamedDeclaration, FunctionParts {
  readonly kind: "SpecialFunction";
}

export interface FieldDeclaration extends NamedDeclaration {
  readonly kind: "Field";
  readonly keyword: "let" | "var" | undefined;
  readonly annotation: TypeAnnotation;
}

export interface EnumCaseDeclaration extends NamedDeclaration {
  readonly kind: "EnumCase";
}

/** Composites, their interfaces and attachments. An event's parameters are those of its one member, a bodiless `init`. */
export interface CompositeDeclaration extends NamedDeclaration {
  readonly kind: "Composite";
  readonly keyword: "struct" | "resource" | "contract" | "event" | "enum" | "attachment";
  readonly isInterface: boolean;
  /** What an attachment is for. */
  readonly base: NominalTypeNode | undefined;
  /** For an enum, its raw type. */
  readonly conformances: readonly NominalTypeNode[];
  readonly members: readonly Declaration[];
}

export interface EntitlementDeclaration extends NamedDeclaration {
  readonly kind: "Entitlement";
}

export interface EntitlementMappingDeclaration extends NamedDeclaration {
  readonly kind: "EntitlementMapping";
  readonly relations: readonly { readonly input: NominalTypeNode; readonly output: NominalTypeNode }[];
  readonly inclusions: readonly NominalTypeNode[];
}

export interface TransactionDeclaration extends Span {
  readonly kind: "Transaction";
  readonly documentation: string | undefined;
  readonly parameters: readonly Parameter[];
  readonly fields: readonly FieldDeclaration[];
  readonly prepare: SpecialFunctionDeclaration | undefined;
  readonly preConditions: readonly Condition[];
  readonly execute: SpecialFunctionDeclaration | undefined;
  readonly postConditions: readonly Condition[];
}

export interface ImportDeclaration extends Span {
  readonly kind: "Import";
  /** Empty where everything is imported. */
  readonly names: readonly { readonly name: Name; readonly alias: Name | undefined }[];
  readonly origin: ImportOrigin;
}

/** `0x01`, `"Token"` or `Crypto`. An address has its full form, `0x` and 16 digits. */
export interface ImportOrigin extends Span {
  readonly kind: "address" | "string" | "identifier";
  readonly text: string;
}

export interface PragmaDeclaration extends Span {
  readonly kind: "Pragma";
  readonly expression: Expression;
}
