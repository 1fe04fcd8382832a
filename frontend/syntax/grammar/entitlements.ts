import type { Declaration, NominalTypeNode } from "../tree.ts";
import type { Modifiers } from "./access.ts";
import type { Cursor } from "./cursor.ts";
import { parseNominalType } from "./types.ts";

/** `entitlement E` or `entitlement mapping M { … }`. */
export function parseEntitlement(cursor: Cursor, { start, access, documentation }: Modifiers): Declaration {
  cursor.advance();
  const isMapping = cursor.accept("mapping");
  const name = cursor.readName(isMapping ? "the name of the mapping" : "the name of the entitlement");
  if (!isMapping) return { kind: "Entitlement", start, end: name.end, access, name, documentation };

  const relations: { input: NominalTypeNode; output: NominalTypeNode }[] = [];
  const inclusions: NominalTypeNode[] = [];
  cursor.expect("{", "to start the mapping");
  while (!cursor.at("}") && !cursor.at("end")) {
    if (cursor.accept("include")) {
      inclusions.push(parseNominalType(cursor, "an entitlement mapping"));
    } else {
      const input = parseNominalType(cursor, "an entitlement");
      cursor.expect("->", "between the entitlements");
      relations.push({ input, output: parseNominalType(cursor, "an entitlement") });
    }
  }
  cursor.expect("}", "to close the mapping");
  return { kind: "EntitlementMapping", start, end: cursor.end, access, name, documentation, relations, inclusions };
}
