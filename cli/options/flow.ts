// The options that every command of `flow` takes, and that scripts therefore pass to any of them.

import type { Call } from "../shell/call.ts";
import { jsonOption, type Option } from "../shell/command.ts";
import { UsageError } from "../shell/usage-error.ts";

export const outputOption: Option = {
  name: "output",
  otherName: "format",
  short: "o",
  value: "FORM",
  help: "text (default), inline or json",
};

export function withoutEffect(option: Omit<Option, "help">): Option {
  return { ...option, help: "Has no effect" };
}

export const ignoredOptions: readonly Option[] = [
  { name: "log", short: "l", value: "LEVEL" },
  { name: "yes", short: "y" },
  { name: "skip-version-check" },
].map(withoutEffect);

/** The format that `--output` or `--json` asks for. `others` are the values of more such options. All must agree. */
export function reportFormatOf(call: Call, forms: readonly string[], ...others: (string | undefined)[]): string {
  const given = [call.text(outputOption.name), ...others, call.flag(jsonOption.name) ? "json" : undefined];
  const [form = "text", other] = new Set(given.flatMap((each) => each?.toLowerCase() || []));
  if (other) throw new UsageError(`the report cannot be both ${form} and ${other}`);
  if (forms.includes(form)) return form;
  throw new UsageError(`unknown form of report \`${form}\``, `choose one of ${forms.join(", ")}`);
}

export function wantsJson(call: Call): boolean {
  return reportFormatOf(call, ["text", "inline", "json"]) === "json";
}
