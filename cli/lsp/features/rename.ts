import { relative } from "node:path";
import { LSPErrorCodes, MessageType, ResponseError, type WorkspaceEdit } from "vscode-languageserver/node";
import type { Renaming } from "../../../editor/service/rename/rename.ts";
import { count } from "../../shell/text.ts";
import { renameInProjects } from "../projects/renaming.ts";
import { type Feature, type Session, tell } from "../protocol/session.ts";

/** A message lists no more places. The log has them all. */
const MOST_SHOWN = 5;

export const rename: Feature = (session) => {
  const { connection, client, projects, service, places, refresh } = session;
  connection.onPrepareRename((params) => {
    const [path, offset] = places.at(params);
    const name = service.prepareRename(path, offset);
    if ("refusal" in name) throw new ResponseError(LSPErrorCodes.RequestFailed, name.refusal);
    return { range: places.rangeOf(path, name), placeholder: name.text };
  });
  connection.onRenameRequest((params) => {
    // An edit for an old version of a file would damage it.
    refresh();
    const renaming = renameInProjects(projects, ...places.at(params), params.newName);
    if ("refusal" in renaming) throw new ResponseError(LSPErrorCodes.RequestFailed, renaming.refusal);
    reportMentions(session, renaming);
    return workspaceEditOf(session, renaming);
  });
  return { renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true };
};

/** With versions, an editor can refuse the edits if its text has changed since. */
function workspaceEditOf({ client, places }: Session, { edits }: Renaming): WorkspaceEdit {
  const documentChanges = Array.from(edits, ([path, list]) => ({
    textDocument: { uri: places.uriOf(path), version: places.open.get(path)?.version ?? null },
    edits: places.editsOf(path, list),
  }));
  if (client.workspace?.workspaceEdit?.documentChanges) return { documentChanges };
  return { changes: Object.fromEntries(documentChanges.map((each) => [each.textDocument.uri, each.edits])) };
}

function reportMentions(session: Session, { oldName, mentions }: Renaming): void {
  const { connection, projects, places } = session;
  if (mentions.length === 0) return;
  const lines = mentions.map((place) => {
    const { line, character } = places.rangeOf(place.path, place).start;
    return `${relative(projects.rootOf(place.path), place.path)}:${line + 1}:${character + 1}`;
  });
  const heading = `\`${oldName}\` still stands in ${count(lines.length, "place")} (in strings, in flow.json or in code with errors):`;
  const rest = lines.length > MOST_SHOWN ? ", and more in the language server's log" : "";
  connection.console.log([heading, ...lines].join("\n"));
  tell(session, MessageType.Warning, `${heading} ${lines.slice(0, MOST_SHOWN).join(", ")}${rest}`);
}
