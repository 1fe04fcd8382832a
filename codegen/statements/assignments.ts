//     let old <- self.coin <- new      const old = $takeField(this, "coin");
//                                      $change(this).coin = $moveInto(this, new$2, this.coin);
//     a <-> b                          { const $a = a; const $b = b; a = $b; b = $a; }
//     list[i] <-> list[j]              list.swap(i, list, j, $Int);

import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Type } from "../../frontend/types/model.ts";
import { addressType, stringType } from "../../frontend/types/primitives.ts";
import { isResource } from "../../frontend/types/properties.ts";
import { carriesEntitlements } from "../../frontend/types/representation.ts";
import { canMoveOthers, hasEffects } from "../analysis/effects.ts";
import type { Context } from "../context/context.ts";
import { nameFor } from "../context/temporary-names.ts";
import { operand, uncheckedOperand } from "../expressions/expression.ts";
import { keyFor } from "../expressions/indexing.ts";
import { open } from "../expressions/references.ts";
import * as js from "../javascript/builders.ts";
import { documented } from "../javascript/comments.ts";
import * as runtime from "../linking/runtime.ts";
import type { Operand } from "../values/operand.ts";
import { asPart, borrow, canBeStale, convert, move, transfer } from "../values/transfers.ts";
import { elementPlace, type Place, placeOf, type Save, saverInto } from "./places.ts";

export function variableDeclaration(context: Context, node: Syntax.VariableDeclaration): js.Statement[] {
  const { type } = context.bindingOf(node.name);
  const local = context.declareLocal(node.name, node.isConstant);
  return initialization(context, node, type, (value) => documented(local.as(value), node));
}

/**
 * Works out a declaration's value as one of `type`, has `store` keep it, and then puts any replacement in its place.
 */
export function initialization(
  context: Context,
  node: Syntax.VariableDeclaration,
  type: Type,
  store: (value: js.Expression) => js.Statement,
): js.Statement[] {
  const { value, replacement } = node;
  if (!replacement) {
    const given = moved(context, value);
    return [store(transfer(context, context.isBorrowed(value) ? borrow(context, given) : given, type))];
  }
  const steps: js.Statement[] = [];
  const place = placeOf(context, value, saverInto(context, steps), true, [replacement.value]);
  const written = place.write(transfer(context, moved(context, replacement.value), place.type), true);
  const taken = move(context, { value: place.take(), type: place.type });
  context.mayHaveMoved ||= canMoveOthers(context.facts, node);
  return [...steps, store(convert(context, taken, type)), js.statement(written)];
}

function moved(context: Context, node: Syntax.Expression): Operand {
  return move(context, operand(context, node));
}

export function assignment(context: Context, { target, value }: Syntax.Assignment): js.Statement[] {
  const steps: js.Statement[] = [];
  const place = placeOf(context, target, saverInto(context, steps), false, [value]);
  const given = operand(context, value);
  const written = transfer(context, target.kind === "Member" ? asPart(context, given) : given, place.type);
  return [...steps, js.statement(place.write(written))];
}

export function swap(context: Context, node: Syntax.Swap): js.Statement[] {
  if (isSameResourceVariable(context, node)) {
    return [
      js.branch(
        js.not(js.isNull(operand(context, node.left).value)),
        js.statement(context.callHelper("failInvalidated")),
      ),
    ];
  }
  const scalars = scalarSwap(context, node);
  if (scalars) return [js.statement(scalars)];
  return [js.block(context.names.scoped(() => context.withTemporaries(() => exchangeSides(context, node))))];
}

/** For two elements of arrays of scalars, as in a sort or a shuffle. */
function scalarSwap(context: Context, { left, right }: Syntax.Swap): js.Expression | undefined {
  if (left.kind !== "Index" || right.kind !== "Index") return undefined;
  const type = context.typeOf(left);
  const isArray = (container: Type) =>
    (container.kind === "reference" ? container.referenced : container).kind === "array";
  const isPlain = (side: Syntax.IndexExpression) =>
    context.typeOf(side) === type && isArray(context.typeOf(side.receiver)) && !hasEffects(context.facts, side);
  if (!(type.kind === "number" || type === stringType || type === addressType) || ![left, right].every(isPlain)) {
    return undefined;
  }
  const holderOf = ({ receiver }: Syntax.IndexExpression) => open(context, uncheckedOperand(context, receiver));
  const here = holderOf(left);
  const index = keyFor(context, here.type, left.index);
  const there = holderOf(right);
  const otherIndex = keyFor(context, there.type, right.index);
  return runtime.invoke(here.value, "swap", [index, there.value, otherIndex, context.typeValue(type)]);
}

function exchangeSides(context: Context, node: Syntax.Swap): js.Statement[] {
  const steps: js.Statement[] = [];
  const save = saverInto(context, steps);
  const [left, right] = [
    sideOf(context, node.left, save, steps, [node.right]),
    sideOf(context, node.right, save, steps, []),
  ];
  const [here, there] = [left.within, right.within];
  if (here && there && typeof here.key === "string" && here.key === there.key) {
    steps.push(js.statement(context.callHelper("requireApart", here.holder, there.holder)));
  }
  const taken = ({ type, take }: Place) => {
    const value = canBeStale(type) ? context.callHelper("valid", take()) : take();
    return [node.left, node.right].some(({ kind }) => kind === "Member")
      ? asPart(context, { value, type }).value
      : value;
  };
  const exchange: js.Statement[] = [];
  const takeOut = (place: Place, hint: string) => {
    exchange.push(...lockCheck(place));
    return move(context, { value: saverInto(context, exchange)(taken(place), hint), type: place.type });
  };
  const fromLeft = convert(context, takeOut(left, nameFor(context, node.left)), right.type);
  const fromRight = convert(context, takeOut(right, nameFor(context, node.right)), left.type);
  exchange.push(js.statement(left.write(fromRight, true)), js.statement(right.write(fromLeft, true)));
  return [...steps, ...unlessSameElement(left, right, exchange)];
}

/**
 * `list[i] <-> list[i]` converts nothing. A test for that is needed only where a conversion would change the element.
 */
function unlessSameElement(left: Place, right: Place, exchange: js.Statement[]): js.Statement[] {
  const [here, there] = [left.within, right.within];
  if (!here || !there || typeof here.key === "string" || typeof there.key === "string" || !left.isInArray)
    return exchange;
  if (left.type.kind !== "optional" && !carriesEntitlements(left.type)) return exchange;
  const areApart = js.logical(js.binary(here.holder, "!==", there.holder), "||", js.binary(here.key, "!==", there.key));
  return [
    js.branch(areApart, js.block(exchange), js.statement(runtime.invoke(here.holder, "swapWithItself", [here.key]))),
  ];
}

/** A container that a loop is going through refuses to give up an element. `take` checks that for a resource. */
function lockCheck({ type, within }: Place): js.Statement[] {
  const isElement = within !== undefined && typeof within.key !== "string";
  return isElement && !isResource(type) ? [js.statement(runtime.invoke(within.holder, "requireUnlocked"))] : [];
}

function isSameResourceVariable(context: Context, { left, right }: Syntax.Swap): boolean {
  if (left.kind !== "Identifier" || right.kind !== "Identifier") return false;
  const binding = context.bindingOf(left);
  return binding === context.bindingOf(right) && isResource(binding.type);
}

/** In `self.coins[f()] <-> coin`, Cadence takes `coins` out of its field while `f` runs, so that `f` cannot move it. */
function sideOf(
  context: Context,
  node: Syntax.Expression,
  save: Save,
  steps: js.Statement[],
  later: Syntax.Expression[],
): Place {
  const isNested = node.kind === "Index" && (node.receiver.kind === "Member" || node.receiver.kind === "Index");
  if (!isNested || !isResource(context.typeOf(node.receiver))) return placeOf(context, node, save, true, later);
  const outer = placeOf(context, node.receiver, save, true);
  const container = { value: save(outer.take(), nameFor(context, node.receiver)), type: outer.type };
  const key = save(keyFor(context, outer.type, node.index), "key");
  steps.push(js.statement(outer.write(container.value, true)));
  return elementPlace(context, container, key);
}
