import { basename } from "node:path";
import { type Command, ErrorCodes, MessageType, ResponseError } from "vscode-languageserver/node";
import type { Span } from "../../../frontend/source-file.ts";
import { isTestName } from "../../../testing/runner/file-rules.ts";
import { isTestProgram } from "../../project/workspace.ts";
import { TestProcesses } from "../projects/test-processes.ts";
import { type Feature, type Session, tell } from "../protocol/session.ts";

/** Its arguments are the file's URI and the test's name. It gives `{ passed, output }`. */
const RUN_TEST = "cdc.runTest";

export const testLenses: Feature = (session) => {
  const { connection, projects, places } = session;
  const processes = new TestProcesses();
  connection.onCodeLens(({ textDocument: { uri } }) =>
    testsIn(session, uri).map(({ header, command }) => ({
      range: places.rangeOf(places.pathOf(uri), header),
      command,
    })),
  );
  connection.onExecuteCommand(async ({ command, arguments: [uri, name] = [] }, cancellation) => {
    if (command !== RUN_TEST || typeof uri !== "string" || typeof name !== "string") {
      throw new ResponseError(
        ErrorCodes.InvalidParams,
        `the only command is ${RUN_TEST}, with a file's URI and a test's name`,
      );
    }
    const path = places.pathOf(uri);
    session.refresh();
    const unsaved = projects.texts.unsaved.map((file) => basename(file));
    const progress = await connection.window.createWorkDoneProgress();
    const stop = new AbortController();
    for (const token of [cancellation, progress.token]) token.onCancellationRequested(() => stop.abort());
    progress.begin(`Running ${name}`, undefined, undefined, true);
    const { passed, summary, output } = await processes.run(projects.rootOf(path), path, name, stop.signal);
    progress.done();
    connection.console.log(output);
    const caveat =
      unsaved.length > 0 ? `\nThis ran the saved files, without your changes to ${unsaved.join(", ")}.` : "";
    tell(session, passed ? MessageType.Info : MessageType.Error, summary + caveat);
    return { passed, output };
  });
  return { codeLensProvider: {}, executeCommandProvider: { commands: [RUN_TEST] } };
};

/** Each with its declaration up to its name, and the command that runs it. */
export function testsIn({ service, places }: Session, uri: string): { header: Span; command: Command }[] {
  const path = places.pathOf(uri);
  const syntax = service.programs.documents.get(path)?.syntax;
  if (!syntax || !(isTestProgram(syntax) || path.endsWith("_test.cdc"))) return [];
  return syntax.declarations.flatMap((node) => {
    if (node.kind !== "Function" || !isTestName(node.name.text)) return [];
    const command = { title: "Run test", command: RUN_TEST, arguments: [uri, node.name.text] };
    return { header: { start: node.start, end: node.name.end }, command };
  });
}
