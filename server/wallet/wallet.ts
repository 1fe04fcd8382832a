// The routes of the wallet: those that FCL calls, and those of the page. No answer holds a private key.

import type { IncomingMessage } from "node:http";
import { type Handler, readJson, sendJson, targetOf } from "../http/exchange.ts";
import type { Guard } from "../http/guard.ts";
import { quote, refuse, ServerError } from "../model/errors.ts";
import type { KnownAccount } from "../model/keys.ts";
import type { Service } from "../service/service.ts";
import { type WalletAccount, WalletAccounts } from "./accounts.ts";
import * as fcl from "./fcl.ts";
import { sendPage } from "./page.ts";
import { PendingLogins } from "./pending-logins.ts";

interface Request {
  /** The wallet's own, as this client reaches it. */
  readonly url: string;
  readonly isFromBrowser: boolean;
  /** A text in the query, or else in the body. */
  field(name: string): string | undefined;
}

type Route = (request: Request) => object | Promise<object>;

/** FCL sends a transaction's text several times over, and once in hexadecimal. */
const LARGEST_BODY = 16 * 1024 * 1024;
/** A login that is pending holds on to it. */
const LONGEST_CHALLENGE = 10_000;

/** It must stand behind `guard`. The service account is the first of `known`. */
export function createWallet(service: Service, guard: Guard, known: readonly KnownAccount[]): Handler {
  const accounts = new WalletAccounts(service, known);
  const logins = new PendingLogins();
  const forFcl = new Map(Object.entries(fclRoutes(accounts, logins, service)));
  const forPage = new Map(Object.entries(pageRoutes(accounts, logins, guard)));
  return async (incoming, response) => {
    const target = `${incoming.method} ${targetOf(incoming).path}`;
    response.setHeader("cache-control", "no-store");
    if (target === "GET /" || target === "GET /fcl/authn") return sendPage(response, guard);
    const route = forFcl.get(target) ?? forPage.get(target);
    if (!route) refuse("not-found", `the wallet does not serve ${quote(target)}: FCL logs in at /fcl/authn`);
    try {
      sendJson(response, await route(await readRequest(incoming)));
    } catch (error) {
      // FCL takes any answer that is not a refusal in its own words for an approval.
      if (!(error instanceof ServerError && forFcl.has(target))) throw error;
      sendJson(response, fcl.declined(error.message));
    }
  };
}

function fclRoutes(accounts: WalletAccounts, logins: PendingLogins, service: Service): Record<string, Route> {
  const signer = (request: Request) => accounts.find(request.field("account") ?? required(request, "addr"));
  return {
    "GET /api/discovery": ({ url }) => fcl.discoveredServices(url),
    "POST /api/discovery": ({ url }) => fcl.discoveredServices(url),
    "POST /api/authn"(request) {
      const { url, field } = request;
      const login = field("login");
      if (login) return logins.takeAnswer(login) ?? fcl.pending(url, login);
      // Only a browser can show the page.
      if (request.isFromBrowser && !field("account")) return fcl.pending(url, logins.begin(challengeIn(request)));
      const account = accounts.find(field("account") ?? service.serviceAddress);
      return fcl.approved(fcl.loginAs(account, challengeIn(request), url));
    },
    "POST /api/authz": (request) => fcl.approved(fcl.signTransaction(signer(request), required(request, "message"))),
    "POST /api/user-sig": (request) => fcl.approved(fcl.signUserMessage(signer(request), required(request, "message"))),
  };
}

function pageRoutes(accounts: WalletAccounts, logins: PendingLogins, guard: Guard): Record<string, Route> {
  /** No account means that the user has cancelled. */
  function answer(request: Request, challenge: fcl.Challenge | undefined): object {
    const account = request.field("account");
    if (account === undefined) return fcl.declined("the user cancelled the login");
    return fcl.approved(fcl.loginAs(accounts.find(account), challenge, request.url));
  }
  return {
    "GET /api/accounts": () => accounts.list().map(describe),
    "POST /api/accounts": async ({ field }) => describe(await accounts.create(field("name") ?? "")),
    "POST /api/fund": async (request) =>
      describe(await accounts.fund(accounts.find(required(request, "account")), required(request, "amount"))),
    /** The page passes the answer on to the window at `origin`, and to no other. */
    "POST /api/answer"(request) {
      const origin = required(request, "origin");
      if (guard.allowsOrigin(origin)) return answer(request, challengeIn(request));
      refuse("forbidden", `the page ${quote(origin)} may not use this wallet: name it with \`--allow-origin\``);
    },
    "POST /api/answer-pending"(request) {
      const login = logins.get(required(request, "login"));
      login.answer = answer(request, login.challenge);
      return {};
    },
  };
}

function describe({ name, address, balance }: WalletAccount): object {
  const digits = String(balance).padStart(9, "0");
  return { name, address, balance: `${digits.slice(0, -8)}.${digits.slice(-8)}` };
}

function challengeIn({ field }: Request): fcl.Challenge | undefined {
  const [appIdentifier, nonce] = [field("appIdentifier"), field("nonce")];
  if (!appIdentifier || !nonce) return undefined;
  if (appIdentifier.length + nonce.length <= LONGEST_CHALLENGE) return { appIdentifier, nonce };
  refuse("too-large", `the app's identifier and the nonce may have ${LONGEST_CHALLENGE} characters together`);
}

function required({ field }: Request, name: string): string {
  return field(name) ?? refuse("invalid", `the request lacks \`${name}\``);
}

async function readRequest(incoming: IncomingMessage): Promise<Request> {
  const { headers, method } = incoming;
  const { query } = targetOf(incoming);
  const body = method === "POST" ? await readJson(incoming, LARGEST_BODY) : {};
  if (typeof body !== "object" || body === null) refuse("invalid", "the request must be an object in JSON");
  const fields = new Map<string, unknown>(Object.entries(body));
  function field(name: string): string | undefined {
    const value = query.get(name) ?? fields.get(name) ?? undefined;
    return value === undefined || typeof value === "string" ? value : refuse("invalid", `\`${name}\` must be a string`);
  }
  return { url: `http://${headers.host}`, isFromBrowser: "sec-fetch-site" in headers, field };
}
