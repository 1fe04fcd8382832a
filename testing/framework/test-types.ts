import { intersectionOf } from "../../frontend/types/constructors.ts";
import type { CompositeType } from "../../frontend/types/model.ts";
import { format } from "../../runtime-js/export/format.ts";
import { blankComposite, type Unit } from "../../runtime-js/linking/unit.ts";
import { innermost, typeOf, type Value } from "../../runtime-js/values/base/value.ts";
import { Composite } from "../../runtime-js/values/composites/composite.ts";
import { enumValue } from "../../runtime-js/values/composites/enum.ts";
import { forceCast } from "../../runtime-js/values/operations/casts.ts";

type StructName = "Matcher" | "Error" | "TransactionResult" | "ScriptResult" | "TestAccount";

const LONGEST_DESCRIPTION = 200;

/** The types that `Test.cdc` declares, as one test file has linked them. */
export class TestTypes {
  readonly #nested: CompositeType["nested"] | undefined;

  constructor(unit: Unit) {
    const container = unit.types.get("Test");
    this.#nested = container?.kind === "composite" ? container.nested : undefined;
  }

  named(name: StructName | "Result" | "ResultStatus"): CompositeType {
    const type = this.#nested?.get(name);
    if (type?.kind === "composite") return type;
    throw new TypeError(`Test declares no ${name}`);
  }

  /** The values have the forms of the initializer's parameters. */
  make(name: StructName, ...values: Value[]): Composite {
    const blank = blankComposite(this.named(name));
    if (blank) return blank.init(...values);
    throw new TypeError(`Test.${name} is no struct`);
  }

  status(name: "succeeded" | "failed"): Value {
    const type = this.named("ResultStatus");
    return enumValue(type, type.cases.indexOf(name));
  }

  requireResult(value: Value): Composite {
    const result = forceCast(value, intersectionOf([this.named("Result")]));
    if (result instanceof Composite) return result;
    throw new TypeError("a result is no struct");
  }

  /** A short name for a tagged value. A result's error is left out, since a report shows it as the cause. */
  describe(value: Value): string {
    const type = typeOf(innermost(value));
    if (type === this.named("TransactionResult")) return "the transaction";
    if (type === this.named("ScriptResult")) return "the script";
    if (type === this.named("Error")) return "the error";
    const text = format(value);
    return text.length > LONGEST_DESCRIPTION ? `${text.slice(0, LONGEST_DESCRIPTION)}…` : text;
  }
}
