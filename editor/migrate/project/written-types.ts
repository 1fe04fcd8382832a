// The types that are written in a program, which the walk over its nodes leaves out.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import type { Node } from "../../../frontend/syntax/walk.ts";

export function parametersOf(node: Node): readonly Syntax.Parameter[] {
  return "parameters" in node ? node.parameters : [];
}

/** The outermost types that stand in the node itself. */
export function typesWrittenIn(node: Node): Syntax.TypeNode[] {
  if (node.kind === "Composite") return [...node.conformances, ...(node.base ? [node.base] : [])];
  const annotations = [
    ...parametersOf(node).map(({ annotation }) => annotation),
    ...("typeArguments" in node ? node.typeArguments : []),
    "annotation" in node ? node.annotation : undefined,
    "returnType" in node ? node.returnType : undefined,
  ];
  return annotations.flatMap((annotation) => annotation?.type ?? []);
}

/** The type and all those within it, each before its own parts. */
export function typesWithin(type: Syntax.TypeNode): Syntax.TypeNode[] {
  return [type, ...partsOf(type).flatMap(typesWithin)];
}

function partsOf(type: Syntax.TypeNode): readonly Syntax.TypeNode[] {
  switch (type.kind) {
    case "NominalType":
      return [];
    case "OptionalType":
      return [type.inner];
    case "ArrayType":
      return [type.element];
    case "DictionaryType":
      return [type.key, type.value];
    case "FunctionType":
      return [...type.parameters, ...(type.returnType ? [type.returnType] : [])].map((each) => each.type);
    case "ReferenceType":
      return [type.referenced];
    case "IntersectionType":
      return type.interfaces;
    case "InstantiationType":
      return [type.base, ...type.typeArguments.map((each) => each.type)];
  }
}
