import type { SourceFile, Span } from "../source-file.ts";
import type * as Syntax from "../syntax/tree.ts";
import type { Diagnostic } from "../types/diagnostics/diagnostic.ts";
import type {
  CompositeType,
  EntitlementType,
  FunctionType,
  Location,
  Member,
  NominalType,
  Type,
} from "../types/model.ts";
import type { NameList } from "./details.ts";

export interface CheckOptions {
  readonly location: Location;
  readonly resolveImport: (request: ImportRequest) => CheckedProgram | ImportFailure;
  /** Skips function bodies, for a program that is known to be valid and is only imported. */
  readonly declarationsOnly?: boolean;
  /** Fills `Facts.forEditors`. */
  readonly isForEditor?: boolean;
  /** Hears of each name that is not found. `candidates` reads the scopes, so it must be called at once or never. */
  readonly onUnknownName?: (name: Syntax.Name, candidates: () => readonly Candidate[]) => void;
}

/** Something that could be named at some place. */
export type Candidate =
  | { readonly kind: "value"; readonly name: string; readonly binding: Binding }
  | { readonly kind: "type"; readonly name: string; readonly type: Type }
  | MemberCandidate;

export interface MemberCandidate {
  readonly kind: "member";
  readonly name: string;
  readonly member: Member;
  readonly receiver: Type;
  /** It belongs to the content of an optional, and so needs `?.`. */
  readonly needsChaining: boolean;
}

/** `import A, B from 0x01` makes one request for each name; any other import makes one in all. */
export interface ImportRequest {
  readonly origin: Syntax.ImportOrigin;
  /** The first or the only name imported, if any is written. */
  readonly name: string | undefined;
}

export interface ImportFailure {
  readonly failure: "not-found" | "cycle" | "ambiguous" | "refused";
  readonly message: string;
  readonly hint?: string | undefined;
  /** Of a contract that is not found: the account in which it was looked for. */
  readonly missing?: { readonly name: string; readonly address: string } | undefined;
}

export interface CheckedProgram {
  readonly file: SourceFile;
  readonly syntax: Syntax.Program;
  readonly location: Location;
  /** The errors. Code may be generated only if there are none. */
  readonly diagnostics: readonly Diagnostic[];
  /** Warnings about code that runs here, but that the network refuses. */
  readonly warnings: readonly Diagnostic[];
  readonly imports: readonly { readonly request: ImportRequest; readonly program: CheckedProgram }[];
  /** What the program itself declares at its top level. */
  readonly values: ReadonlyMap<string, Binding>;
  readonly types: ReadonlyMap<string, NominalType>;
  readonly facts: Facts;
}

/** What a name in an expression stands for. An import shares the binding of the program that declares it. */
export interface Binding {
  readonly name: string;
  readonly kind:
    | "let"
    | "var"
    | "parameter"
    | "function"
    /** The name of a struct, resource, event, attachment or enum; its type's `traits.constructs` says which. */
    | "constructor"
    | "contract"
    | "self"
    | "base"
    | "result"
    | "built-in";
  readonly type: Type;
  readonly labels: readonly (string | undefined)[] | undefined;
  /** Of a function: each parameter as it is declared, `label name` or `name`. */
  readonly parameterNames?: readonly string[] | undefined;
  /** Absent for `self`, `base`, `result` and built-ins. */
  readonly declaration: Syntax.Name | undefined;
  /** Present for a top-level declaration: the program that holds it. */
  readonly location: Location | undefined;
  /** Declared with less than `access(all)`, so that no other program may import it. */
  readonly isPrivate?: boolean;
}

export interface MemberAccess {
  /** A nested type's constructor and an enum's case are members too. */
  readonly member: Member;
  /** The receiver's type without the optional of `?.` and without a reference: `S` for a receiver of type `&S?`. */
  readonly accessedType: Type;
  /** What the access gives, before `?.` makes it optional. Through a reference, it may be a reference to the member. */
  readonly resultType: Type;
  readonly yieldsReference: boolean;
}

export interface Call {
  /** With type parameters replaced. */
  readonly parameters: readonly Type[];
  /** With type parameters replaced, and before `?.` makes it optional. */
  readonly result: Type;
  /** One for each type parameter, written or inferred; `undefined` for an optional one that stayed unbound. */
  readonly typeArguments: readonly (Type | undefined)[];
}

/** What only editors ask about, so that other checks need not take the time to record it. */
export interface EditorFacts {
  /** For each part of a type's name, such as `Token` and `Vault` in `Token.Vault`. */
  readonly typeNames: Map<Syntax.Name, Type>;
  /** Each place where the resource leaves a variable, or a transaction's field. */
  readonly moves: { readonly holder: Binding | Member; readonly verb: "moved" | "destroyed"; readonly span: Span }[];
  /** An editor imports programs that have errors. It must not blame an importer for what those have left unknown. */
  readonly incompleteTypes: ReadonlySet<Type>;
  readonly unknownEntitlements: ReadonlyMap<string, EntitlementType>;
}

/** What the checker found out about each node: all that later phases and editors need. */
export class Facts {
  /** The type that an expression has, before any conversion to what its context expects. */
  readonly expressionTypes = new Map<Syntax.Expression, Type>();
  /** For the `type` of each annotation, and the attachment of a `remove`. */
  readonly writtenTypes = new Map<Syntax.TypeNode, Type>();
  /**
   * The order in which each list of entitlements or interfaces was last written. The types themselves keep it sorted.
   */
  readonly writtenOrders = new Map<NameList, readonly NominalType[]>();
  /** For each use of a name, and each `Name` that declares a variable, a parameter or a function that is no member. */
  readonly bindings = new Map<Syntax.Name, Binding>();
  readonly members = new Map<Syntax.MemberExpression, MemberAccess>();
  /** Also for `before(…)`, and the invocations of `create`, `emit` and `attach`. */
  readonly calls = new Map<Syntax.Invocation, Call>();
  /** For `value[Attachment]`. */
  readonly attachmentAccesses = new Map<Syntax.IndexExpression, CompositeType>();
  /** The `x` of each `self.x = …` in an initializer that may find the field still unset. */
  readonly firstAssignments = new Set<Syntax.Name>();
  readonly functionTypes = new Map<Syntax.FunctionParts, FunctionType>();
  /** A transaction is a composite with its fields as members. */
  readonly declaredTypes = new Map<Syntax.Declaration, NominalType>();
  forEditors: EditorFacts | undefined = undefined;
}
