import { type DocumentSymbol, SymbolKind as Kind, type SymbolInformation } from "vscode-languageserver/node";
import {
  type FoundSymbol,
  flatten,
  type OutlineItem,
  type SymbolKind,
} from "../../../editor/service/features/outline.ts";
import type { Feature } from "../protocol/session.ts";

const kinds: Readonly<Record<SymbolKind, Kind>> = {
  contract: Kind.Module,
  resource: Kind.Class,
  attachment: Kind.Class,
  struct: Kind.Struct,
  interface: Kind.Interface,
  enum: Kind.Enum,
  "enum case": Kind.EnumMember,
  event: Kind.Event,
  entitlement: Kind.Key,
  transaction: Kind.Namespace,
  function: Kind.Function,
  initializer: Kind.Constructor,
  field: Kind.Field,
  constant: Kind.Constant,
  variable: Kind.Variable,
};

export const symbols: Feature = ({ connection, client, service, places }) => {
  const nested = (path: string, item: OutlineItem): DocumentSymbol => ({
    name: item.name.text,
    detail: item.detail,
    kind: kinds[item.kind],
    range: places.rangeOf(path, item),
    selectionRange: places.rangeOf(path, item.name),
    children: item.children.map((child) => nested(path, child)),
  });
  const flat = ({ name, kind, path, container }: FoundSymbol): SymbolInformation => ({
    name: name.text,
    kind: kinds[kind],
    containerName: container,
    location: places.locationOf({ ...name, path }),
  });
  connection.onDocumentSymbol(({ textDocument }) => {
    const path = places.pathOf(textDocument.uri);
    const outline = service.outline(path);
    const takesTree = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
    return takesTree ? outline.map((item) => nested(path, item)) : flatten(outline, path).map(flat);
  });
  connection.onWorkspaceSymbol(({ query }) => service.findSymbols(query).map(flat));
  return { documentSymbolProvider: true, workspaceSymbolProvider: true };
};
