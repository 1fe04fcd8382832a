// The top-level variables of a test file and of its helpers.

import type { Binding } from "../../../frontend/checker/checked-program.ts";
import { TypeBase } from "../../../frontend/types/model.ts";
import { propertyName } from "../../../frontend/types/representation.ts";
import { exportValue } from "../../../runtime-js/export/export-values.ts";
import { tag } from "../../../runtime-js/values/base/forms.ts";
import { CadenceObject, type Value } from "../../../runtime-js/values/base/value.ts";
import type { TestFile } from "../../runner/test-file.ts";
import type { Input } from "../inputs/input.ts";
import { addressesIn, inputOf } from "../inputs/read.ts";

export interface Variable {
  readonly binding: Binding;
  /** Whether the test file itself declares it. */
  readonly isOwn: boolean;
  /** Whether the test file may name it. */
  readonly isVisible: boolean;
  /** Absent for a value that cannot be written down. */
  readonly input: Input | undefined;
  readonly addresses: readonly string[];
}

/** With their present values. */
export function variablesOf(file: TestFile): Variable[] {
  const [own] = file.libraries;
  return file.libraries.flatMap(({ program, unit }) => {
    const bindings = [...program.values.values()].filter(({ kind }) => kind === "let" || kind === "var");
    return bindings.map((binding) => {
      const value = unit.exports[propertyName(binding.name)];
      const done = file.sandbox.keep(() => (isValue(value) ? exportValue(tag(value, binding.type)) : undefined));
      const json = "result" in done ? done.result : undefined;
      const isOwn = unit === own?.unit;
      const isVisible = isOwn || (!binding.isPrivate && own?.unit.imports.includes(unit) === true);
      return { binding, isOwn, isVisible, input: inputOf(json), addresses: addressesIn(json) };
    });
  });
}

function isValue(value: unknown): value is Value {
  if (value === null || value instanceof CadenceObject || value instanceof TypeBase) return true;
  return typeof value !== "object" && typeof value !== "function" && typeof value !== "symbol";
}
