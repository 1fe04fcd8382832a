import type { AccessNode, TypeAnnotation, TypeNode } from "../../../frontend/syntax/tree.ts";
import type { Doc } from "../layout/builders.ts";
import { compactList, parenthesized } from "../layout/lists.ts";
import type { TokenReader } from "../layout/token-reader.ts";
import { printExpression } from "./expressions.ts";

export function printAnnotation(reader: TokenReader, { isResource, type }: TypeAnnotation): Doc {
  return [isResource ? reader.next() : "", printType(reader, type)];
}

/** `: T`, where there is one. */
export function printColonAndType(reader: TokenReader, annotation: TypeAnnotation | undefined): Doc {
  return annotation ? [reader.word(), printAnnotation(reader, annotation)] : "";
}

export function printType(reader: TokenReader, type: TypeNode): Doc {
  return parenthesized(reader, type, printBareType);
}

/** `access(…)` or `auth(…)`. */
export function printAccess(reader: TokenReader, access: AccessNode): Doc {
  const keyword = reader.next();
  switch (access.kind) {
    case "ScopeAccess":
      return [keyword, reader.tokensUpTo(access.end)];
    case "Mapping":
      return [keyword, compactList(reader, [access.mapping], (_, type) => [reader.word(), printType(reader, type)])];
    case "Entitlements":
      return [keyword, compactList(reader, access.entitlements, printType)];
  }
}

function printBareType(reader: TokenReader, type: TypeNode): Doc {
  switch (type.kind) {
    case "NominalType":
      return reader.tokensUpTo(type.end);
    case "OptionalType":
      // The two levels of `T??` share a token, which the inner one prints.
      return [printType(reader, type.inner), reader.tokensUpTo(type.end)];
    case "ArrayType":
      return compactList(reader, [type], (_, { element, size }) => [
        printType(reader, element),
        size ? [reader.word(), printExpression(reader, size)] : "",
      ]);
    case "DictionaryType":
      return compactList(reader, [type], (_, { key, value }) => [
        printType(reader, key),
        reader.word(),
        printType(reader, value),
      ]);
    case "IntersectionType":
      return compactList(reader, type.interfaces, printType);
    case "InstantiationType":
      return [printType(reader, type.base), compactList(reader, type.typeArguments, printAnnotation)];
    case "ReferenceType": {
      const authorization = type.authorization ? [printAccess(reader, type.authorization), reader.space()] : "";
      return [authorization, reader.next(), printType(reader, type.referenced)];
    }
    case "FunctionType":
      return [
        [type.isView ? reader.word() : "", reader.next()],
        [compactList(reader, type.parameters, printAnnotation), printColonAndType(reader, type.returnType)],
      ];
  }
}
