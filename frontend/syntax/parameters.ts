import type * as Syntax from "./tree.ts";

/** Each parameter as it is declared: `label name` or `name`. */
export function parameterNamesOf(parameters: readonly Syntax.Parameter[]): string[] {
  return parameters.map(({ label, name }) => (label ? `${label.text} ${name.text}` : name.text));
}

/**
 * The label that a call must write: `to` for the parameter `to recipient`, `amount` for `amount`, none for `_ value`.
 */
export function labelIn(parameterName: string): string | undefined {
  const space = parameterName.indexOf(" ");
  const label = space < 0 ? parameterName : parameterName.slice(0, space);
  return label === "_" ? undefined : label;
}
