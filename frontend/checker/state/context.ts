import { builtInTypeInScope, builtInValue, type ProgramKind } from "../../built-ins/index.ts";
import { DiagnosticList, type Explanation } from "../../diagnostics/diagnostic-list.ts";
import type { SourceFile, Span } from "../../source-file.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { supportedEntitlements } from "../../types/entitlements.ts";
import type {
  Access,
  Authorization,
  CompositeType,
  EntitlementType,
  Location,
  Member,
  Type,
} from "../../types/model.ts";
import { voidType } from "../../types/primitives.ts";
import { type CheckedProgram, type CheckOptions, Facts } from "../checked-program.ts";
import type { CheckerCode } from "../codes.ts";
import { type CheckerDetails, type CheckerFinding, checkerFindings, type NameList } from "../details.ts";
import { FlowState, type ResourceHolder } from "./flow-state.ts";
import { builtInDepth, type Scoped, Scopes } from "./scopes.ts";
import { builtInBinding, Variable } from "./variable.ts";

export interface TypeName extends Scoped {
  readonly type: Type;
}

/** The function whose body is being checked. The top level counts as one, of depth 0. */
export class Frame {
  readonly flow = new FlowState();
  readonly returnType: Type;
  /**
   * The depth of the scope around the function. A variable of this depth or less is captured if the function uses it.
   */
  readonly depth: number;
  /** In `init` and `prepare`: the fields to be initialised. */
  readonly fields: ReadonlyMap<Member, Syntax.FieldDeclaration> | undefined;
  /** The resource variables in scope, outermost first. */
  readonly resources: Variable[] = [];
  breakTarget: "loop" | "switch" | undefined = undefined;
  isInLoop = false;

  constructor(returnType: Type, depth: number, fields?: ReadonlyMap<Member, Syntax.FieldDeclaration>) {
    this.returnType = returnType;
    this.depth = depth;
    this.fields = fields;
  }
}

/** All the state of checking one program. */
export class Context {
  readonly file: SourceFile;
  readonly options: CheckOptions;
  readonly location: Location;
  readonly programKind: ProgramKind;
  readonly facts = new Facts();
  readonly imports: CheckedProgram["imports"][number][] = [];
  readonly diagnostics: DiagnosticList<CheckerCode>;
  readonly warnings: DiagnosticList<CheckerCode>;
  readonly values = new Scopes<Variable>((name) => this.#findBuiltInValue(name));
  readonly types = new Scopes<TypeName>(findBuiltInType);

  /** The declarations around the code being checked. */
  readonly containers = new Set<CompositeType>();
  frame = new Frame(voidType, 0);
  /**
   * In a view function or a condition: the depth of its outermost scope. Only variables of this depth or more may be
   * written. Absent elsewhere.
   */
  viewDepth: number | undefined = undefined;
  isInCondition = false;
  isInInterface = false;
  /** A transaction's `execute` is the only place where a resource may leave a field. */
  isInExecute = false;
  transactionFields: ReadonlyMap<Member, Syntax.FieldDeclaration> = new Map();
  /** The parameters of `prepare`, once it has ended. */
  readonly signerNames = new Set<string>();
  readonly movedFields = new Map<Member, ResourceHolder>();
  /** Each `before(…)` stands for a constant that is set on entry to the function. */
  readonly beforeValues = new Map<Syntax.Invocation, Variable>();
  /** The access of each `init` in this program that is not public. */
  readonly constructorAccess = new Map<Type, Access>();
  /** Placeholders for entitlements that were not found, so that two uses of one name agree. */
  readonly unknownEntitlements = new Map<string, EntitlementType>();
  /** Mappings whose inclusions have yet to be merged into them. */
  readonly unresolvedMappings = new Map<Type, Syntax.EntitlementMappingDeclaration>();

  /**
   * Interfaces that were written as types, `I` for `{I}`. The type mismatches that follow from that are not reported.
   */
  readonly misusedInterfaces = new Set<Type>();
  /** Composites with an interface or a base that is not known: see `incomplete-types.ts`. */
  readonly incompleteTypes = new Set<Type>();
  /** Set when an import fails that could have declared any name. From then on, undeclared names are not reported. */
  hasUnknownNames = false;
  /** Functions that were declared twice. Nobody can tell which of the two a call means. */
  readonly overloadedNames = new Set<string>();

  readonly #explained = new Set<unknown>();
  readonly #ownerAuthorizations = new Map<Type, Authorization>();
  readonly #reported = new Set<string>();

  constructor(file: SourceFile, options: CheckOptions) {
    this.file = file;
    this.options = options;
    this.location = options.location;
    this.programKind = programKindAt(options.location);
    this.diagnostics = new DiagnosticList(file);
    this.warnings = new DiagnosticList(file, "warning");
    const { incompleteTypes, unknownEntitlements } = this;
    if (options.isForEditor)
      this.facts.forEditors = { typeNames: new Map(), moves: [], incompleteTypes, unknownEntitlements };
  }

  /** Some nodes are checked twice, as both sides of a swap are, but each error is reported once. */
  report(
    code: Exclude<CheckerCode, keyof CheckerDetails>,
    span: Span,
    message: string,
    explanation?: Explanation,
  ): void;
  report<Code extends keyof CheckerDetails>(
    code: Code,
    span: Span,
    message: string,
    explanation: Explanation & { details: CheckerDetails[Code] },
  ): void;
  report(
    code: CheckerCode,
    span: Span,
    message: string,
    explanation?: Explanation & Partial<Pick<CheckerFinding, "details">>,
  ): void {
    const key = `${code} ${span.start} ${span.end}`;
    if (this.#reported.has(key)) return;
    this.#reported.add(key);
    const diagnostic = this.diagnostics.report(code, span, message, explanation);
    checkerFindings.set(diagnostic, {
      code,
      details: explanation?.details,
      writtenOrder: (list) => writtenOrder(this, list),
    });
  }

  /**
   * True only the first time that it is asked about a cause, so that one mistake with many consequences gives one
   * error.
   */
  isFirstReportOf(cause: unknown): boolean {
    return this.#explained.size < this.#explained.add(cause).size;
  }

  get errorCount(): number {
    return this.diagnostics.items.length;
  }

  /** The entitlements that the owner of a value of this type has. The type's members must have been declared. */
  ownerAuthorization(type: Type): Authorization {
    if (!this.#ownerAuthorizations.has(type)) this.#ownerAuthorizations.set(type, supportedEntitlements(type));
    return this.#ownerAuthorizations.get(type);
  }

  #findBuiltInValue(name: string): Variable | undefined {
    const signature = builtInValue(name, this.programKind);
    return signature && new Variable(builtInBinding(signature), builtInDepth, undefined);
  }
}

function writtenOrder({ facts, imports }: Pick<CheckedProgram, "facts" | "imports">, list: NameList) {
  const programs = [facts, ...imports.map(({ program }) => program.facts)];
  return programs.find(({ writtenOrders }) => writtenOrders.has(list))?.writtenOrders.get(list);
}

function findBuiltInType(name: string): TypeName | undefined {
  const type = builtInTypeInScope(name);
  return type && { type, depth: builtInDepth, span: undefined };
}

function programKindAt(location: Location): ProgramKind {
  if (location.address !== undefined) return "contract";
  return location.prefix.startsWith("t.") ? "transaction" : "script";
}
