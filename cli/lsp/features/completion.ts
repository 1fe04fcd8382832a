import { CompletionItemKind, type ParameterInformation } from "vscode-languageserver/node";
import type { Completion } from "../../../editor/service/completion/completion.ts";
import { markupOf } from "../protocol/markdown.ts";
import type { Feature } from "../protocol/session.ts";

const { Class, Constant, Enum, EnumMember, Event, Field, Interface, Keyword, Module, Property, Struct, Variable } =
  CompletionItemKind;

const itemKinds: Partial<Record<Completion["kind"], CompletionItemKind>> = {
  "argument label": Property,
  constant: Constant,
  contract: Module,
  entitlement: EnumMember,
  "entitlement mapping": EnumMember,
  enum: Enum,
  event: Event,
  field: Field,
  function: CompletionItemKind.Function,
  keyword: Keyword,
  parameter: Variable,
  struct: Struct,
  variable: Variable,
};

export const completion: Feature = ({ connection, client, service, places }) => {
  connection.onCompletion((params) => {
    const [path, offset] = places.at(params);
    const formats = client.textDocument?.completion?.completionItem?.documentationFormat;
    const text = service.textOf(path) ?? "";
    return service.completions(path, offset).map((found, index) => {
      const { name, kind, declaration, documentation } = found;
      // Editors match an item against all that its edit replaces, which for `?.name` starts with the dot.
      const filterText = text[found.start] === "." ? `.${name}` : name;
      return {
        label: name,
        kind: itemKinds[kind] ?? (kind.endsWith("interface") ? Interface : Class),
        sortText: `${index}`.padStart(4, "0"),
        filterText,
        textEdit: { range: places.rangeOf(path, found), newText: found.text },
        ...(declaration && { detail: declaration }),
        ...(documentation && { documentation: markupOf({ documentation }, formats) }),
      };
    });
  });
  return { completionProvider: { triggerCharacters: [".", '"'] } };
};

export const signatureHelp: Feature = ({ connection, client, service, places }) => {
  connection.onSignatureHelp((params) => {
    const found = service.signature(...places.at(params));
    if (!found) return null;
    const { declaration, parameters, argument, documentation } = found;
    const support = client.textDocument?.signatureHelp?.signatureInformation;
    const takesOffsets = support?.parameterInformation?.labelOffsetSupport;
    const signature = {
      label: declaration,
      parameters: parameters.map(
        ({ start, end }): ParameterInformation => ({
          label: takesOffsets ? [start, end] : declaration.slice(start, end),
        }),
      ),
      ...(documentation && { documentation: markupOf({ documentation }, support?.documentationFormat) }),
    };
    return { signatures: [signature], activeSignature: 0, activeParameter: argument };
  });
  return { signatureHelpProvider: { triggerCharacters: ["(", ","] } };
};
