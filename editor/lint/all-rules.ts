import { abortableRandom } from "./rules/hazards/abortable-random.ts";
import { authorityLeak } from "./rules/hazards/authority-leak.ts";
import { dictionaryOrder } from "./rules/hazards/dictionary-order.ts";
import { divisionBeforeMultiplication } from "./rules/hazards/division-before-multiplication.ts";
import { hardcodedAddress } from "./rules/hazards/hardcoded-address.ts";
import { publicAccountParam } from "./rules/hazards/public-account-param.ts";
import { publishedEntitlement } from "./rules/hazards/published-entitlement.ts";
import { unboundedLoop } from "./rules/hazards/unbounded-loop.ts";
import { deprecatedMember } from "./rules/mistakes/deprecated-member.ts";
import { unusedImport } from "./rules/mistakes/unused-import.ts";
import { unusedResult } from "./rules/mistakes/unused-result.ts";
import { unusedVariable } from "./rules/mistakes/unused-variable.ts";
import type { Rule } from "./rules/rule.ts";
import { cyclomaticComplexity } from "./rules/simplifications/cyclomatic-complexity.ts";
import { dictionaryKeysIteration } from "./rules/simplifications/dictionary-keys-iteration.ts";
import { ifLet } from "./rules/simplifications/if-let.ts";
import { numberFunctionArguments } from "./rules/simplifications/number-function-arguments.ts";
import { redundantCast } from "./rules/simplifications/redundant-cast.ts";
import { redundantParens } from "./rules/simplifications/redundant-parens.ts";
import { redundantTypeAnnotation } from "./rules/simplifications/redundant-type-annotation.ts";
import { stringConcat } from "./rules/simplifications/string-concat.ts";
import { unnecessaryForce } from "./rules/simplifications/unnecessary-force.ts";

export const allRules: readonly Rule[] = [
  abortableRandom,
  authorityLeak,
  dictionaryOrder,
  divisionBeforeMultiplication,
  hardcodedAddress,
  publicAccountParam,
  publishedEntitlement,
  unboundedLoop,
  deprecatedMember,
  unusedImport,
  unusedResult,
  unusedVariable,
  cyclomaticComplexity,
  dictionaryKeysIteration,
  ifLet,
  numberFunctionArguments,
  redundantCast,
  redundantParens,
  redundantTypeAnnotation,
  stringConcat,
  unnecessaryForce,
];
