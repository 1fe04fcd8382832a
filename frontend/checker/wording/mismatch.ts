import { type Fix, fixable, insert, replace, surround } from "../../diagnostics/hints.ts";
import type { Span } from "../../source-file.ts";
import { componentsOf } from "../../types/constructors.ts";
import { permits } from "../../types/entitlements.ts";
import { describeAuthorization, describeType, typeId } from "../../types/identifiers.ts";
import type { Type } from "../../types/model.ts";
import {
  addressType,
  anyResourceAttachmentType,
  anyStructAttachmentType,
  anyStructType,
  stringType,
  voidType,
} from "../../types/primitives.ts";
import { isNil, isNumeric, isResource, unwrapOptional } from "../../types/properties.ts";
import { isSubtype } from "../../types/subtyping.ts";
import type { Context } from "../state/context.ts";
import { isIncomplete } from "../state/incomplete-types.ts";
import { show, unwrapHint } from "./phrases.ts";

/** Why a type is expected: completes "expected `T` because …". Pass a function if the text is costly to build. */
export type Reason = string | (() => string);

export function reportMismatch(context: Context, span: Span, actual: Type, expected: Type, reason: Reason): void {
  if (isMisused(context, actual) || isMisused(context, expected)) return;
  if (isIncomplete(context, actual) && dependsOnDeclarations(expected)) return;
  const areNamesakes = describeType(actual) === describeType(expected);
  const name = (type: Type): string => (areNamesakes ? `\`${typeId(type)}\`` : show(type));
  const because = typeof reason === "string" ? reason : reason();
  const hint = conversionHint(actual, expected);
  context.report("type-mismatch", span, `expected ${name(expected)} because ${because}, but this is ${name(actual)}`, {
    hint: hint && fixable(hint, ...conversions(context, span, actual, expected)),
    details: { expected, actual },
  });
}

function isMisused(context: Context, type: Type): boolean {
  return context.misusedInterfaces.has(type) || componentsOf(type).some((part) => isMisused(context, part));
}

/** Whether fitting the type depends on a composite's interfaces, or on an attachment's base. */
function dependsOnDeclarations(type: Type): boolean {
  const isOfAttachments = type === anyResourceAttachmentType || type === anyStructAttachmentType;
  return type.kind === "intersection" || isOfAttachments || componentsOf(type).some(dependsOnDeclarations);
}

/** The edits for those of `conversionHint`'s answers that leave no choice. */
function conversions({ file }: Context, span: Span, actual: Type, expected: Type): Fix[] {
  const wanted = unwrapOptional(expected);
  const text = file.text.slice(span.start, span.end);
  if (isNumeric(actual) && wanted.kind === "number") {
    const isWholeLiteral = wanted.family === "fixed" && /^\d+$/.test(text);
    return [isWholeLiteral ? replace(span, `${text}.0`) : surround(span, `${wanted.name}(`, ")")];
  }
  // What is put after any other expression might bind only to its last part.
  if (!/^[A-Za-z_][\w.]*$/.test(text)) return [];
  if (actual.kind === "optional" && isSubtype(actual.inner, expected)) return [insert(span.end, "!")];
  return isNumeric(actual) && wanted === stringType ? [insert(span.end, ".toString()")] : [];
}

export function conversionHint(actual: Type, expected: Type): string | undefined {
  if (actual.kind === "optional" && isSubtype(unwrapOptional(actual), expected)) return unwrapHint(actual);
  if (isNil(expected)) return `give the variable a type where it is declared, as in \`: ${describeType(actual)}?\``;
  const wanted = unwrapOptional(expected);
  if (actual === stringType && wanted === addressType) {
    return "write an address without quotes, as in `0x01`, or convert a string with `Address.fromString(…)`";
  }
  if (isResource(actual) && wanted === anyStructType)
    return "a resource is no struct: pass a reference to it, or a field";
  if (actual === voidType) return "this gives no value; does the function that it calls declare a return type?";
  if (isNumeric(actual) && wanted.kind === "number") {
    const literal = wanted.family === "fixed" ? "; a fixed-point literal needs a decimal point, as in `1.0`" : "";
    return `numbers never convert by themselves: write \`${wanted.name}(…)\`${literal}`;
  }
  if (isNumeric(actual) && wanted === stringType) return "call `.toString()` on it";
  if (wanted.kind === "reference") {
    if (actual.kind !== "reference" && isSubtype(actual, wanted.referenced)) {
      return `take a reference with \`&value as ${describeType(wanted)}\``;
    }
    if (actual.kind === "reference" && !permits(wanted.authorization, actual.authorization)) {
      return `the reference needs \`auth(${describeAuthorization(wanted.authorization)})\` where it is made or borrowed`;
    }
  }
  if (actual.kind === "reference" && isSubtype(actual.referenced, wanted)) {
    return "this is a reference, not the value; `*` copies a primitive, or a container of primitives, out of one";
  }
  return isSubtype(wanted, actual)
    ? "if you know the value's type, cast it with `as!`, or test it with `as?`"
    : undefined;
}
