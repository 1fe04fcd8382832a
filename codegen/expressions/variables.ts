import type * as Syntax from "../../frontend/syntax/tree.ts";
import { isLibrary } from "../../frontend/types/model.ts";
import { isResource } from "../../frontend/types/properties.ts";
import { propertyName } from "../../frontend/types/representation.ts";
import { HIGHEST_COUNT, isCounter } from "../analysis/counters.ts";
import { type Context, known } from "../context/context.ts";
import * as js from "../javascript/builders.ts";
import * as runtime from "../linking/runtime.ts";
import { withBounds } from "../values/bounds.ts";
import { unmovedSelf } from "../values/moved-self.ts";
import type { Operand } from "../values/operand.ts";
import { functionResult } from "../values/unconverted.ts";
import type { Translation } from "./expression.ts";
import { namedFunctionValue } from "./function-values.ts";

export function identifier(context: Context, node: Syntax.Identifier): Translation {
  const binding = context.bindingOf(node);
  const type = context.typeOf(node);
  switch (binding.kind) {
    case "self":
    case "base": {
      const owner =
        binding.kind === "self" ? receiver(context, node) : runtime.member(receiver(context, node), "$parent");
      // In an attachment, `self` and `base` are references, with the entitlements that the function's access names.
      return { value: type.kind === "reference" ? newReference(context, owner, node) : owner };
    }
    case "result":
      return result(context, { value: known(context.result, node), type });
    case "contract": {
      // An imported contract is known by a reference to it.
      const contract = type.kind === "reference" ? type.referenced : type;
      if (contract.kind !== "composite") throw new Error("a contract has no composite type");
      const instance = context.module.prologue.contract(contract);
      return { value: contract === type ? instance : newReference(context, instance, node) };
    }
    case "built-in":
      if (type.kind === "function") return { value: namedFunctionValue(context, node) };
      context.module.usesCryptography ||= binding.name === "BLS";
      return { value: context.module.prologue.global(binding.name) };
    case "function":
    case "constructor":
      return { value: namedFunctionValue(context, node) };
    default: {
      const value = variable(context, node);
      const local = type.kind === "number" ? context.sharing.variables.get(binding) : undefined;
      if (local && isCounter(context.facts, local, context.module.openLiterals)) {
        return { value: withBounds(context, value, 0, HIGHEST_COUNT) };
      }
      return {
        value: context.movedParameters.has(binding)
          ? context.callHelper("requireOwned", value, context.startTime())
          : value,
      };
    }
  }
}

/** A post-condition sees a resource that is returned through a reference. */
function result(context: Context, given: Operand): Translation {
  if (!isResource(context.resultType)) return functionResult(context, given);
  return { value: context.callHelper("refer", given.value, context.typeValue(given.type)) };
}

function newReference(context: Context, target: js.Expression, node: Syntax.Identifier): js.Expression {
  return js.construct(context.helper("Reference"), [target, context.typeValue(context.typeOf(node))]);
}

export function variable(context: Context, name: Syntax.Name): js.Assignable {
  const binding = context.bindingOf(name);
  const { program, prologue } = context.module;
  if (binding.location !== program.location && isLibrary(binding.location)) {
    return js.member(runtime.member(prologue.library(binding.location.name), "exports"), propertyName(binding.name));
  }
  const local = js.name(known(context.module.variables.get(binding), name));
  return context.module.lazyVariables.has(binding) ? runtime.member(local, "value") : local;
}

function receiver(context: Context, node: Syntax.Identifier): js.Expression {
  const { type, value } = known(context.receiver, node);
  if (context.isBeforeInitializer) return runtime.invoke(value(), "$withoutFields");
  return isResource(type) ? unmovedSelf(context, node, value()) : value();
}
