// Any page that the user visits can send requests to loopback. A browser says which page that is in `Origin`. A page can
// also point its own name at 127.0.0.1 and so seem to be ours, but then `Host` has that name.

import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { quote, refuse } from "../model/errors.ts";

export class Guard {
  readonly #origins: ReadonlySet<string>;
  readonly #hostNames: ReadonlySet<string>;

  /** `host` is where the server listens, and `origins` are those that the user allows besides the local ones. */
  constructor(host: string, origins: readonly string[]) {
    const allowed = origins.map(requireOrigin);
    this.#origins = new Set(allowed.map(({ origin }) => origin));
    this.#hostNames = new Set([host.toLowerCase(), ...allowed.map(({ hostname }) => hostname)]);
  }

  allowsOrigin(origin: string): boolean {
    const url = parseUrl(origin);
    return url !== undefined && (isLoopback(url.hostname) || this.#origins.has(url.origin));
  }

  /** The local origins and the user's, as the sources of a Content Security Policy such as `frame-ancestors`. */
  get policySources(): string[] {
    const local = ["localhost", "*.localhost", "127.0.0.1"].flatMap((name) => [
      `http://${name}:*`,
      `https://${name}:*`,
    ]);
    return [...local, ...this.#origins];
  }

  /** Refuses a request that a foreign page may have made. */
  check({ headers }: IncomingMessage): void {
    const { host = "", origin, referer = "" } = headers;
    const name = parseUrl(`http://${host}`)?.hostname ?? "";
    if (!isLoopback(name) && !isIP(withoutBrackets(name)) && !this.#hostNames.has(name)) {
      refuse("forbidden", `the host ${quote(host)} is not this server's: name it with \`--allow-origin\``);
    }
    // An image, a frame or a link sends no `Origin`, but the browser still says whether another site has made it.
    const page = origin ?? (headers["sec-fetch-site"] === "cross-site" || referer ? referer : undefined);
    if (page === undefined || this.allowsOrigin(page) || parseUrl(page)?.host === host) return;
    const who = page ? `the page ${quote(page)}` : "a page of another site";
    refuse("forbidden", `${who} may not use this server: name its origin with \`--allow-origin\``);
  }
}

export function isLoopback(host: string): boolean {
  const name = withoutBrackets(host);
  return name === "::1" || /(^|\.)localhost$/.test(name) || (isIP(name) === 4 && name.startsWith("127."));
}

function withoutBrackets(host: string): string {
  return host.replace(/^\[(.*)\]$/, "$1");
}

function parseUrl(text: string): URL | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url?.protocol === "http:" || url?.protocol === "https:" ? url : undefined;
}

function requireOrigin(text: string): URL {
  return parseUrl(text) ?? refuse("invalid", `${quote(text)} is no origin: write one as https://app.example.com`);
}
