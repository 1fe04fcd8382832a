import { resolve } from "node:path";
import { writeText } from "../../files/write.ts";
import { outputOption, reportFormatOf } from "../../options/flow.ts";
import type { Call } from "../../shell/call.ts";
import { jsonOption, type Option } from "../../shell/command.ts";
import { UsageError } from "../../shell/usage-error.ts";
import { jsonReport } from "./json.ts";
import { junitReport } from "./junit.ts";
import type { Outcome, Reporter } from "./reporter.ts";
import { printLogs, TextReporter } from "./text.ts";

export const outputOptions: readonly Option[] = [
  outputOption,
  { name: "reporter", value: "FORM", help: "The same, or junit" },
  { name: "save", short: "s", value: "FILE", help: "Write the json or junit report here, and show text" },
  jsonOption,
];

export interface Output extends Reporter {
  /** Whether the standard output is the JSON report. */
  readonly printsJson: boolean;
  end(outcome: Outcome): void;
}

/** For each format, what renders the whole report at the end. Text has none, since it is printed as results come. */
const documents = new Map([
  ["text", undefined],
  ["inline", undefined],
  ["json", jsonReport],
  ["junit", junitReport],
]);

/** Checks the options at once, and gives a way to open the output for each batch of files. */
export function outputOf(call: Call): (totalFiles: number) => Output {
  const { io } = call;
  const document = documents.get(reportFormatOf(call, [...documents.keys()], call.text("reporter")));
  const saveTo = call.text("save") || undefined;
  if (saveTo !== undefined && !document) {
    throw new UsageError("`--save` needs a report to save", "add `-o json` or `--reporter junit`");
  }
  return (totalFiles) => {
    if (document && saveTo === undefined) {
      return {
        printsJson: document === jsonReport,
        test: (_, { logs }) => printLogs(io, logs),
        file: ({ logs }) => printLogs(io, logs),
        end: (outcome) => io.stdout.write(document(outcome)),
      };
    }
    const text = new TextReporter(io, totalFiles, !call.text("name"));
    return {
      printsJson: false,
      test: (path, result) => text.test(path, result),
      file: (report) => text.file(report),
      end(outcome) {
        text.end(outcome);
        if (!document || saveTo === undefined) return;
        const file = resolve(io.cwd, saveTo);
        writeText(file, document(outcome), file);
      },
    };
  };
}
