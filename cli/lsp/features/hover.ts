import { markupOf } from "../protocol/markdown.ts";
import type { Feature } from "../protocol/session.ts";

export const hover: Feature = ({ connection, client, service, places }) => {
  connection.onHover((params) => {
    const [path, offset] = places.at(params);
    const found = service.hover(path, offset);
    const formats = client.textDocument?.hover?.contentFormat;
    return found && { contents: markupOf(found, formats), range: places.rangeOf(path, found) };
  });
  return { hoverProvider: true };
};
