// The emulator's admin routes.

import type { IncomingMessage } from "node:http";
import { type Handler, readBody } from "../http/exchange.ts";
import { type Routed, router } from "../http/router.ts";
import { quote, refuse } from "../model/errors.ts";
import { parseIdentifier } from "../model/identifiers.ts";
import type { Service } from "../service/service.ts";

export interface Coverage {
  /** In the JSON of the emulator. */
  report(): object;
  reset(): void;
}

const FORM_BYTES = 64 * 1024;

export function createAdmin(service: Service, coverage: Coverage | undefined): Handler {
  const { sequencer } = service;
  const latest = async (context?: string) => {
    const { height, id } = service.block();
    await sequencer.store.flush();
    return { height, blockId: id, context };
  };
  const requireCoverage = () =>
    coverage ?? refuse("not-found", "there is no coverage: start the server with `--coverage-reporting`");
  return router({
    "GET /live": () => ({}),
    "GET /emulator/config": () => ({ service_key: `0x${service.account(service.serviceAddress).keys[0]?.publicKey}` }),
    "GET /emulator/logs/*": ({ parts: [id = ""] }) => service.executedTransaction(parseIdentifier(id, "the path")).logs,
    "GET,POST,PUT /emulator/newBlock": () => {
      sequencer.commit();
      return latest();
    },
    "POST /emulator/rollback": async (routed) => {
      const height = await formValue(routed, "height");
      if (!/^\d{1,15}$/.test(height))
        refuse("invalid", `the form field \`height\` must be a whole number, got ${quote(height)}`);
      sequencer.rollBack(Number(height));
      return latest();
    },
    "GET /emulator/snapshots": () => sequencer.store.snapshotNames(),
    "POST /emulator/snapshots": async (routed) => {
      const name = await formValue(routed, "name");
      sequencer.saveSnapshot(name);
      return latest(name);
    },
    "PUT /emulator/snapshots/*": ({ parts: [name = ""] }) => {
      sequencer.loadSnapshot(name);
      return latest(name);
    },
    "GET /emulator/codeCoverage": () => requireCoverage().report(),
    "PUT /emulator/codeCoverage/reset": () => {
      requireCoverage().reset();
      return {};
    },
    "GET /emulator/computationReport": unserved("each result has `computation_used`"),
    "GET /emulator/computationProfile": unserved("see `cdc run --gas-profile`"),
    "PUT /emulator/computationProfile/reset": unserved("see `cdc run --gas-profile`"),
    "GET /emulator/allContracts": unserved("each account has its contracts at /v1/accounts/ADDRESS?expand=contracts"),
    "POST /flow.access.AccessAPI/*": unserved("gRPC-Web is not spoken here, so use REST or gRPC"),
  });
}

function unserved(advice: string): () => never {
  return () => refuse("unsupported", `this route is not served by cadence-js: ${advice}`);
}

/** From the body, in either encoding of forms, or else from the URL. */
async function formValue({ request, query }: Routed, name: string): Promise<string> {
  const value = (await readForm(request)).get(name) ?? query.get(name);
  return typeof value === "string" ? value : "";
}

async function readForm(request: IncomingMessage): Promise<FormData | URLSearchParams> {
  const [body, type = ""] = [await readBody(request, FORM_BYTES), request.headers["content-type"]];
  if (!type.startsWith("multipart/")) return new URLSearchParams(body.toString());
  const form = new Response(body, { headers: { "content-type": type } }).formData();
  return form.catch(() => refuse("invalid", "the body is not the multipart form that its type announces"));
}
