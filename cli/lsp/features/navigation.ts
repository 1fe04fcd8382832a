import type { Feature } from "../protocol/session.ts";

export const navigation: Feature = ({ connection, service, places, refresh }) => {
  connection.onDefinition((params) => {
    const place = service.definition(...places.at(params));
    return place && places.locationOf(place);
  });
  connection.onReferences((params) => {
    refresh();
    const references = service.references(...places.at(params));
    const wanted = references.filter(({ isDeclaration }) => !isDeclaration || params.context?.includeDeclaration);
    return wanted.map((each) => places.locationOf(each));
  });
  connection.onDocumentHighlight((params) => {
    const [path, offset] = places.at(params);
    return service.highlights(path, offset).map((span) => ({ range: places.rangeOf(path, span) }));
  });
  return { definitionProvider: true, referencesProvider: true, documentHighlightProvider: true };
};
