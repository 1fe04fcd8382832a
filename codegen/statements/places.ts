// The targets of assignments. A field's write goes through the journal, and a resource learns its new parent.
//
//     self.count = n          $change(this).count = n;
//     self.coin <-! coin      $change(this).coin = $moveInto(this, coin, this.coin);
//     items[i] = n            items.set(i, n, $Int);

import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Type } from "../../frontend/types/model.ts";
import { isResource } from "../../frontend/types/properties.ts";
import type { Context } from "../context/context.ts";
import { nameFor } from "../context/temporary-names.ts";
import { operand, uncheckedOperand } from "../expressions/expression.ts";
import { elementTypeOf, keyFor, readElement } from "../expressions/indexing.ts";
import { accessOf, propertyOf } from "../expressions/members.ts";
import { isFollowedLate, open } from "../expressions/references.ts";
import { variable } from "../expressions/variables.ts";
import * as js from "../javascript/builders.ts";
import * as runtime from "../linking/runtime.ts";
import { usedAfter } from "../values/emptied.ts";
import type { Operand } from "../values/operand.ts";
import { canBeStale, copy, hasValueSemantics } from "../values/transfers.ts";

export interface Place {
  readonly type: Type;
  /** Of a field or an element: what holds it, and its name or key. */
  readonly within?: { readonly holder: js.Expression; readonly key: string | js.Expression };
  readonly isInArray?: boolean;
  /** Takes the value out, and leaves the place for `write` to fill. The caller moves a resource that it gets. */
  take(): js.Expression;
  /** Moves a resource in, and fails if the place has one. `wasTaken` says that `take` has emptied the place. */
  write(value: js.Expression, wasTaken?: boolean): js.Expression;
}

/** Evaluates a part of a place once, into a temporary that an earlier statement declares. */
export type Save = (value: js.Expression, hint: string) => js.Expression;

export function saverInto(context: Context, setup: js.Statement[]): Save {
  return (value, hint) => {
    if (value.type === "ThisExpression" || value.type === "Literal") return value;
    const name = context.names.declare(`$${hint}`);
    setup.push(js.declare("const", name, value));
    return js.name(name);
  };
}

/** `isReread` says that both `take` and `write` will be called. `later` is evaluated between the place and its use. */
export function placeOf(
  context: Context,
  node: Syntax.Expression,
  save: Save,
  isReread: boolean,
  later: Syntax.Expression[] = [],
): Place {
  if (node.kind === "Identifier") return variablePlace(context, node);
  if (node.kind !== "Member" && node.kind !== "Index") {
    throw new Error(`the checker let an expression of kind ${node.kind} be assigned to`);
  }
  const between = node.kind === "Index" ? [node.index, ...later] : later;
  if (isFollowedLate(context, node.receiver, between)) return placeBehindReference(context, node, save);
  const holder = open(context, uncheckedOperand(context, node.receiver));
  if (node.kind === "Member") return fieldPlace(context, node, holder.value, save, isReread);
  const saveIfReread: Save = isReread ? save : (value) => value;
  const { value, type } = usedAfter(context, holder, node.receiver, between);
  const container = { value: saveIfReread(value, nameFor(context, node.receiver)), type };
  return elementPlace(context, container, saveIfReread(keyFor(context, type, node.index), "key"));
}

/** For `reference.field = f()`: `f` may change what the reference finds, so that is followed only after the call. */
function placeBehindReference(
  context: Context,
  node: Syntax.MemberExpression | Syntax.IndexExpression,
  save: Save,
): Place {
  const { value, type } = operand(context, node.receiver);
  const holder = open(context, { value: save(value, nameFor(context, node.receiver)), type });
  const place =
    node.kind === "Member"
      ? fieldPlace(context, node, holder.value, (each) => each, false)
      : elementPlace(context, holder, save(keyFor(context, holder.type, node.index), "key"));
  return {
    ...place,
    write(written, wasTaken) {
      const { first, again } = context.reuse(written, nameFor(context, node));
      return js.sequence(first, place.write(again, wasTaken));
    },
  };
}

function variablePlace(context: Context, node: Syntax.Identifier): Place {
  const { type } = context.bindingOf(node);
  const target = variable(context, node);
  return {
    type,
    take: () => copy(context, { value: target, type }),
    write: (value, wasTaken) =>
      js.assign(target, isResource(type) && !wasTaken ? context.callHelper("replace", value, target) : value),
  };
}

function fieldPlace(
  context: Context,
  node: Syntax.MemberExpression,
  holder: js.Expression,
  save: Save,
  isReread: boolean,
): Place {
  const { member } = accessOf(context, node);
  const { type, name, container } = member;
  const property = propertyOf(member);
  // What is being initialized was made in this run, and so needs no entry in the journal.
  const isNew = context.isInitializer && node.receiver.kind === "Identifier" && node.receiver.text === "self";
  const discards = !isNew && hasValueSemantics(type);
  const owner = isReread || discards || isResource(type) ? save(holder, nameFor(context, node.receiver)) : holder;
  const isUnset = isNew && context.hasUnsetFields;
  return {
    type,
    within: { holder: owner, key: name },
    take() {
      if (isResource(type)) return context.callHelper("takeField", owner, js.literal(name));
      return takenOut(context, owner, { value: js.member(owner, property), type });
    },
    write(value, wasTaken) {
      const target = js.member(isNew || member.isBuiltIn ? owner : context.callHelper("change", owner), property);
      if (!isResource(type)) {
        const noted = canBeStale(type) && isResource(container) ? context.callHelper("trackReference", value) : value;
        if (!discards) return js.assign(target, noted);
        return js.assign(target, context.callHelper("overwrite", owner, js.literal(property), noted));
      }
      const previous =
        isUnset && !wasTaken
          ? context.callHelper("readIfSet", owner, js.literal(property))
          : js.member(owner, property);
      return js.assign(target, context.callHelper("moveInto", owner, value, previous));
    },
  };
}

function takenOut(context: Context, holder: js.Expression, { value, type }: Operand): js.Expression {
  return hasValueSemantics(type) ? context.callHelper("takeOut", holder, value) : value;
}

export function elementPlace(context: Context, container: Operand, key: js.Expression): Place {
  const type = elementTypeOf(container.type);
  const isArray = container.type.kind === "array";
  const view = context.typeValue(isArray ? type : container.type);
  return {
    type,
    within: { holder: container.value, key },
    isInArray: isArray,
    take() {
      if (!isResource(type)) return takenOut(context, container.value, readElement(context, container, key));
      return runtime.invoke(container.value, "take", [key, view]);
    },
    write: (value) => runtime.invoke(container.value, "set", [key, value, view]),
  };
}
