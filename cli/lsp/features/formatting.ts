import { MessageType } from "vscode-languageserver/node";
import { type Feature, tell } from "../protocol/session.ts";

export const formatting: Feature = (session) => {
  const { connection, service, places } = session;
  connection.onDocumentFormatting(({ textDocument }) => {
    const path = places.pathOf(textDocument.uri);
    const { edits, refusal } = service.format(path);
    if (refusal) tell(session, MessageType.Warning, refusal);
    return places.editsOf(path, edits);
  });
  return { documentFormattingProvider: true };
};
