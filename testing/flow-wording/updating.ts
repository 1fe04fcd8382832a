// Flow's phrase for each reason against an update of a contract.

import type { UpdateFlaw } from "../../frontend/types/diagnostics/update-reason.ts";
import { nounFor, quoted } from "./phrase.ts";

export function updatePhrase(flaw: UpdateFlaw): string {
  const name = quoted(flaw.name);
  switch (flaw.kind) {
    case "no-contract":
      return "cannot find any contract or contract interface";
    case "keyword":
      return `trying to convert ${nounFor(flaw.was)} ${name} to a ${nounFor(flaw.is)}`;
    case "name":
      return `name mismatch: got ${quoted(flaw.is)}, expected ${name}`;
    case "base":
      return "incompatible types";
    case "conformance":
      return `conformances do not match in ${name}: missing ${quoted(flaw.part)}`;
    case "new-field":
      return `found new field ${quoted(flaw.part)} in ${name}`;
    case "field-type":
      return `mismatching field ${quoted(flaw.part)} in ${name}`;
    case "case":
      return `mismatching enum case: expected ${quoted(flaw.was)}, found ${quoted(flaw.is)}`;
    case "missing-cases":
      return `missing cases in enum ${name}: expected ${flaw.was} or more, found ${flaw.is}`;
    case "missing-type":
      return `missing ${nounFor(flaw.keyword)} declaration ${name}`;
    case "removal-form":
      return "invalid #removedType pragma";
    case "removal-dropped":
      return `missing #removedType pragma for ${flaw.name}`;
    case "removal-ignored":
      return `cannot declare ${flaw.name}, type has been removed with a #removedType pragma`;
  }
}
