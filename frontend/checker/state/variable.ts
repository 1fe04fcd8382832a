import type { Signature } from "../../built-ins/index.ts";
import type { Span } from "../../source-file.ts";
import type { Type } from "../../types/model.ts";
import { isResource } from "../../types/properties.ts";
import type { Binding } from "../checked-program.ts";
import type { Invalidation, ResourceHolder } from "./flow-state.ts";
import type { Scoped } from "./scopes.ts";

/** A binding while it is in scope, with what the flow analysis knows of it. */
export class Variable implements Scoped, ResourceHolder {
  readonly binding: Binding;
  readonly depth: number;
  readonly span: Span | undefined;
  /** Differs from the binding's for an imported contract, which is seen through a reference. */
  readonly type: Type;
  readonly isResource: boolean;
  invalidation: Invalidation | undefined = undefined;
  isInScope = true;
  isReportedLost = false;
  /** For a reference: the resource variables into which it is known to point. */
  referents: readonly Variable[] | undefined = undefined;

  constructor(binding: Binding, depth: number, span: Span | undefined, type = binding.type) {
    this.binding = binding;
    this.depth = depth;
    this.span = span;
    this.type = type;
    this.isResource = isResource(type);
  }
}

/** A binding that no declaration makes. */
export function implicitBinding(name: string, kind: Binding["kind"], type: Type): Binding {
  return { name, kind, type, labels: undefined, declaration: undefined, location: undefined };
}

export function builtInBinding({ name, type, labels, parameterNames }: Signature): Binding {
  return { name, kind: "built-in", type, labels, parameterNames, declaration: undefined, location: undefined };
}
