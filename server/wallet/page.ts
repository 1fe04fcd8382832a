import { createHash } from "node:crypto";
import type { ServerResponse } from "node:http";
import { send } from "../http/exchange.ts";
import type { Guard } from "../http/guard.ts";
import page from "./page.html" with { type: "text" };

/** The page may run only its own script and talk only to the wallet, and only allowed apps may frame it. */
export function sendPage(response: ServerResponse, guard: Guard): void {
  const policy = [
    "default-src 'none'",
    `script-src ${hashOfElement("script")}`,
    `style-src ${hashOfElement("style")}`,
    "connect-src 'self'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
    `frame-ancestors ${guard.policySources.join(" ")}`,
  ];
  response.setHeader("content-security-policy", policy.join("; "));
  send(response, 200, "text/html; charset=utf-8", page);
}

/** Browsers hash the text after they have made each end of a line a line feed. */
function hashOfElement(name: string): string {
  const content = page.slice(page.indexOf(">", page.indexOf(`<${name}`)) + 1, page.indexOf(`</${name}>`));
  return `'sha256-${createHash("sha256").update(content.replaceAll("\r\n", "\n")).digest("base64")}'`;
}
