import { allRules } from "../../editor/lint/all-rules.ts";
import type { Rule } from "../../editor/lint/rules/rule.ts";
import { fixFiles } from "../lint/fix-files.ts";
import { isFixable, lintFiles } from "../lint/lint-files.ts";
import { ownFiles } from "../lint/own-files.ts";
import { ignoredOptions, outputOption, wantsJson, withoutEffect } from "../options/flow.ts";
import { bridgeOption, configOption, networkOption, openWorkspace } from "../options/project.ts";
import { hasErrors } from "../project/diagnostics.ts";
import { renderDiagnostics } from "../reporting/diagnostics.ts";
import type { Call } from "../shell/call.ts";
import { type Command, exitCodes, jsonOption, type Option } from "../shell/command.ts";
import { printJson } from "../shell/io.ts";
import { styleOf } from "../shell/style.ts";
import { count, didYouMean } from "../shell/text.ts";
import { UsageError } from "../shell/usage-error.ts";
import { reportWarning } from "../shell/warning.ts";

const fixOption: Option = { name: "fix", help: "Make the changes that are safe, and report what is left" };
const onlyOption: Option = { name: "only", value: "RULES", help: "Run only these rules or categories" };
const skipOption: Option = { name: "skip", value: "RULES", help: "Leave out these rules or categories" };

export const command: Command = {
  usage: "[FILE or FOLDER…] [OPTION…]",
  description: "Reports errors, and warns of code that is risky or needless. Without a file, lints the whole project.",
  options: [
    fixOption,
    onlyOption,
    skipOption,
    networkOption,
    configOption,
    bridgeOption,
    jsonOption,
    outputOption,
    withoutEffect({ name: "warnings-as-errors" }),
    ...ignoredOptions,
  ],
  async run(call) {
    const { io } = call;
    const asJson = wantsJson(call);
    const rules = rulesOf(call);
    const lintAll = async () => {
      const workspace = openWorkspace(call);
      const sources = ownFiles(workspace, call.positionals);
      return { textOf: workspace.textOf, sources, ...(await lintFiles(workspace, sources, rules)) };
    };
    const first = await lintAll();
    const fixed = call.flag(fixOption.name)
      ? await fixFiles(first.files, rules, (reader) => openWorkspace(call, reader))
      : undefined;
    for (const path of fixed?.refused ?? []) {
      reportWarning(
        { message: `${path} is left as it was, since it would not check with its fixes`, hint: "this is a bug in cdc" },
        io,
      );
    }
    const { sources, files, textOf, ...checked } = fixed?.changed.length ? await lintAll() : first;

    const warnings = files.flatMap(({ findings }) => findings.map(({ diagnostic }) => diagnostic));
    const diagnostics = [...checked.diagnostics, ...warnings];
    const ok = !hasErrors(diagnostics) && warnings.length === 0;
    if (asJson) {
      printJson(io, { ok, files: sources.map(({ path }) => path), changed: fixed?.changed, diagnostics });
    } else {
      const errors = diagnostics.filter(({ severity }) => severity === "error").length;
      const fixable = files.filter(isFixable).flatMap(({ findings }) => findings.filter(({ fix }) => fix)).length;
      const parts = [
        fixed && `${fixed.changed.length || "none"} changed`,
        errors > 0 && count(errors, "error"),
        diagnostics.length > errors ? count(diagnostics.length - errors, "warning") : "no warnings",
        !fixed && fixable > 0 && `of which \`--fix\` mends ${fixable}`,
      ];
      io.stdout.write(renderDiagnostics(diagnostics, textOf, styleOf(io, io.stdout)));
      io.stdout.write(`Linted ${count(sources.length, "file")}: ${parts.filter(Boolean).join(", ")}\n`);
    }
    return ok ? exitCodes.fine : exitCodes.cadenceFailed;
  },
};

function rulesOf(call: Call): Rule[] {
  const only = call.list(onlyOption.name).flatMap(rulesNamed);
  const skipped = call.list(skipOption.name).flatMap(rulesNamed);
  return allRules.filter((rule) => (only.length === 0 || only.includes(rule)) && !skipped.includes(rule));
}

function rulesNamed(name: string): Rule[] {
  const rules = allRules.filter(({ code, category }) => [code, category].includes(name.trim()));
  if (rules.length > 0) return rules;
  const codes = allRules.map(({ code }) => code);
  throw new UsageError(`unknown rule \`${name}\``, didYouMean(name, codes) ?? `choose from ${codes.join(", ")}`);
}
