// These replace Istanbul's own, which put names into links and headings as they are.

import { posix } from "node:path";
import type { Node, ReportNode } from "istanbul-lib-report";

/** A page of the report, or the path of an asset. */
type Place = Node | string;

/** Istanbul's declarations give a link mapper less than it gets. */
function isReportNode(place: Place): place is ReportNode {
  return typeof place !== "string" && "fileCoverage" in place;
}

/** Relative to the report's folder. */
export function pageOf(place: Place): string {
  if (!isReportNode(place)) return String(place);
  return place.isSummary() ? posix.join(place.getQualifiedName(), "index.html") : `${place.getQualifiedName()}.html`;
}

function linkBetween(source: Place, target: Place): string {
  const path = posix.relative(posix.dirname(`/${pageOf(source)}`), `/${pageOf(target)}`);
  return path.split("/").map(encodeURIComponent).join("/");
}

export const linkMapper = { getPath: pageOf, relativePath: linkBetween, assetPath: linkBetween };

export function getBreadcrumbHtml(node: ReportNode): string {
  const links: string[] = [];
  for (let above = node.parent; above; above = above.parent) {
    links.unshift(`<a href="${linkBetween(node, above)}">${nameAsHtml(above)}</a>`);
  }
  return links.length > 0 ? `${links.join(" / ")} ${nameAsHtml(node)}` : "All files";
}

function nameAsHtml(node: ReportNode): string {
  return (node.getRelativeName() || "All files").replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
