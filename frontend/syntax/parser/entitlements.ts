import type { Declaration, NominalTypeNode } from "../tree.ts";
import type { Modifiers } from "./access.ts";
import type { Cursor } from "./cursor.ts";
import { parseNominalType } from "./types.ts";

/** `entitlement E` or `entitlement mapping M { … }`. */
export function parseEntitlement(cursor: Cursor, { start, access, documentation }: Modifiers): Declaration {
  cursor.advance();
  const isMapping = cursor.accept("mapping");
  const name = cursor.readName(isMapping ? "mapping-name" : "entitlement-name");
  if (!isMapping) return { kind: "Entitlement", start, end: name.end, access, name, documentation };

  const relations: { input: NominalTypeNode; output: NominalTypeNode }[] = [];
  const inclusions: NominalTypeNode[] = [];
  cursor.expect("{", "mapping-start");
  while (!cursor.at("}") && !cursor.at("end")) {
    if (cursor.accept("include")) {
      inclusions.push(parseNominalType(cursor, "mapping"));
    } else {
      const input = parseNominalType(cursor, "entitlement");
      cursor.expect("->", "mapping-arrow");
      relations.push({ input, output: parseNominalType(cursor, "entitlement") });
    }
  }
  cursor.expect("}", "mapping-end");
  return { kind: "EntitlementMapping", start, end: cursor.end, access, name, documentation, relations, inclusions };
}
