import { type CodeAction, CodeActionKind } from "vscode-languageserver/node";
import type { Span } from "../../../frontend/source-file.ts";
import { isBuiltIn } from "../projects/projects.ts";
import type { Feature } from "../protocol/session.ts";
import { toDiagnostic } from "./publisher.ts";
import { testsIn } from "./test-lenses.ts";

export const codeActions: Feature = (session) => {
  const { connection, service, places } = session;
  connection.onCodeAction(({ textDocument: { uri }, range, context }) => {
    const path = places.pathOf(uri);
    const asked = places.spanOf(path, range);
    const isAsked = ({ start, end }: Span) => start <= asked.end && asked.start <= end;
    const problems = isBuiltIn(path) ? [] : service.problems(path).filter(isAsked);
    const fixes = problems.flatMap((problem) =>
      problem.fixes.map(
        ({ title, edits }): CodeAction => ({
          title,
          kind: CodeActionKind.QuickFix,
          diagnostics: [toDiagnostic(session, path, problem)],
          edit: { changes: { [uri]: places.editsOf(path, edits) } },
        }),
      ),
    );
    // Some editors, such as Helix, show no lenses.
    const runs = testsIn(session, uri).filter(({ header }) => isAsked(header));
    if (context?.only) return context.only.includes(CodeActionKind.QuickFix) ? fixes : [];
    return [...fixes, ...runs.map(({ command }) => ({ title: command.title, command }))];
  });
  return { codeActionProvider: true };
};
