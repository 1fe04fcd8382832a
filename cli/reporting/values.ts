import type { JsonPart } from "../../runtime-js/export/json-cadence.ts";
import { toPlain } from "../../runtime-js/export/to-plain.ts";
import { quote } from "../../runtime-js/text/strings.ts";

/** A value that has left the chain, as Cadence prints it. */
export function renderValue(json: JsonPart): string {
  if (json === null) return "...";
  switch (json.type) {
    case "Void":
      return "()";
    case "Optional":
      return json.value === null ? "nil" : renderValue(json.value);
    case "String":
    case "Character":
      return quote(json.value);
    case "Array":
      return `[${json.value.map(renderValue).join(", ")}]`;
    case "Dictionary":
      return `{${json.value.map(({ key, value }) => `${renderValue(key)}: ${renderValue(value)}`).join(", ")}}`;
    case "Struct":
    case "Resource":
    case "Event":
    case "Contract":
    case "Enum":
    case "Attachment": {
      const fields = json.value.fields.map(({ name, value }) => (name ? `${name}: ` : "") + renderValue(value));
      return `${json.value.id}(${fields.join(", ")})`;
    }
    case "InclusiveRange": {
      const { start, end, step } = json.value;
      const parts = `start: ${renderValue(start)}, end: ${renderValue(end)}, step: ${renderValue(step)}`;
      return `InclusiveRange<${start?.type}>(${parts})`;
    }
    case "Type":
      return json.value.staticType === "" ? "Type()" : `Type<${toPlain(json)}>()`;
    case "Capability": {
      const { address, id, borrowType } = json.value;
      const borrowed = toPlain({ type: "Type", value: { staticType: borrowType } });
      return `Capability${borrowed ? `<${borrowed}>` : ""}(address: ${address}, id: ${id})`;
    }
    case "Path":
    case "Function":
      return String(toPlain(json));
    default:
      return String(json.value);
  }
}
