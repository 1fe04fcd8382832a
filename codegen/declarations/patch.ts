//     function link($runtime, $patch) {
//       $patch.export({ bind: function ($runtime, $link) {
//         const $Coins = $link.types.get("Market.Coins");
//         return { body: () => function (n) { … } };
//       } });
//     }
//
// A patch is one function of a contract that is linked already. It declares no type or class, and uses those of the
// unit to which it is bound, so it works on the values that a chain holds.

import type { CompositeType } from "../../frontend/types/model.ts";
import type { ModuleContext } from "../context/context.ts";
import * as js from "../javascript/builders.ts";
import * as runtime from "../linking/runtime.ts";
import { contextIn, type Method, methodParts } from "./composites.ts";
import { interfaceMethod } from "./definitions.ts";

export interface PatchedMethod {
  readonly type: CompositeType;
  readonly method: Method;
}

export function patchFunction(module: ModuleContext, { type, method }: PatchedMethod): js.FunctionParts {
  const { body, conditions } = type.isInterface
    ? interfaceMethod(module, type, method)
    : {
        body: js.functionExpression(methodParts(contextIn(module, type, method.name.text), method)),
        conditions: undefined,
      };
  const parts = js.record({ body: body && js.arrow([], body), conditions });
  const bind = js.functionExpression(module.prologue.linkFunction([js.returns(parts)], undefined));
  const exported = runtime.invoke(js.name("$patch"), "export", [js.record({ bind })]);
  return { parameters: [runtime.RUNTIME, "$patch"], body: [js.statement(exported)] };
}
