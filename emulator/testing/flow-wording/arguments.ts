import type { LabelledParameter } from "../../../frontend/types/model.ts";
import { Failure, fail, failAs } from "../../../runtime-js/failure.ts";
import { argumentsFromJson } from "../../../runtime-js/interchange/arguments.ts";
import { formatType } from "../../../runtime-js/values/format.ts";
import type { Value } from "../../../runtime-js/values/value.ts";

/** Flow knows an argument by its index, where we know it by its name. */
export function argumentsAsFlowTakesThem(json: readonly unknown[], parameters: readonly LabelledParameter[]): Value[] {
  if (json.length !== parameters.length) {
    const counts = `expected ${parameters.length}, got ${json.length}`;
    fail("invalid-entry-point-parameter-count", `entry point parameter count mismatch: ${counts}`);
  }
  return parameters.flatMap((parameter, index) => {
    try {
      return argumentsFromJson([json[index]], [parameter]);
    } catch (error) {
      if (!(error instanceof Failure) || error.code !== "invalid-entry-point-argument") throw error;
      const phrase = `invalid argument at index ${index}: expected value of type \`${formatType(parameter.type)}\``;
      return failAs(error, `${phrase} (${error.message})`);
    }
  });
}
