import { InlayHintKind } from "vscode-languageserver/node";
import type { Feature } from "../protocol/session.ts";

export const inlayHints: Feature = ({ connection, service, places }) => {
  connection.languages.inlayHint.on(({ textDocument, range }) => {
    const path = places.pathOf(textDocument.uri);
    return service.inlayHints(path, places.spanOf(path, range)).map(({ offset, kind, text }) => ({
      position: places.rangeOf(path, { start: offset, end: offset }).start,
      label: text,
      kind: kind === "type" ? InlayHintKind.Type : InlayHintKind.Parameter,
      paddingRight: kind === "parameter",
    }));
  });
  return { inlayHintProvider: true };
};
