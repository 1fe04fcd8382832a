// An outcome as Cadence gets it.

import { narrow } from "../../frontend/types/representation.ts";
import type { ArrayValue } from "../../runtime-js/values/collections/array.ts";
import type { Composite } from "../../runtime-js/values/composites/composite.ts";
import { enumValue } from "../../runtime-js/values/composites/enum.ts";
import { charge } from "../computation/gauge.ts";
import { weigh } from "../computation/weights.ts";
import { decodeValues } from "./abi/codec.ts";
import { fromHex } from "./base/bytes.ts";
import { isInvalid } from "./base/problems.ts";
import { constantBytes, evmStruct, evmType, variableBytes } from "./contract-values.ts";
import type { Outcome } from "./ledger/transition.ts";

const statuses = { invalid: 1, failed: 2, successful: 3 };

/** The struct, its status and its array. */
const RESULT_WEIGHT = weigh({ CreateCompositeValue: 2, AtreeMapConstruction: 2, AtreeMapSet: 7, CreateArrayValue: 1 });

export function resultOf(outcome: Outcome): Composite {
  return structOf("Result", outcome, variableBytes(outcome.data));
}

/** Without types, or after a failure, its `results` are the bytes as they are. */
export function decodedResultOf(outcome: Outcome, types: ArrayValue | null): Composite {
  const { problem, data } = outcome;
  return structOf(
    "ResultDecoded",
    outcome,
    types?.length && !problem ? decodeValues(types, data) : variableBytes(data),
  );
}

function structOf(name: string, { problem, gasUsed, deployed }: Outcome, content: ArrayValue): Composite {
  const status = isInvalid(problem) ? statuses.invalid : problem ? statuses.failed : statuses.successful;
  charge(RESULT_WEIGHT);
  return evmStruct(
    name,
    enumValue(evmType("Status"), status),
    problem?.code ?? 0,
    problem?.message ?? "",
    narrow(gasUsed),
    content,
    deployed ? constantBytes(fromHex(deployed)) : null,
  );
}
