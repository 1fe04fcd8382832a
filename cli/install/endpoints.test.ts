// Nothing here connects to the hosts that it names.

import { expect, test } from "vitest";
import { Project } from "../project/project.ts";
import { folderWith } from "../test-support/folder.ts";
import { endpointOf } from "./endpoints.ts";

function endpoint(network, networks = {}) {
  const { root } = folderWith({ "flow.json": { networks } });
  return endpointOf(network, new Project({ cwd: root, env: { NODE: "127.0.0.2:1" } }));
}

test.for([
  ["mainnet", {}, "access.mainnet.nodes.onflow.org:9000", false, true],
  ["testnet", {}, "access.devnet.nodes.onflow.org:9000", false, true],
  ["emulator", {}, "127.0.0.1:3569", false, false],
  ["mainnet", { mainnet: "node.example:443" }, "node.example:443", true, true],
  ["mainnet", { mainnet: { host: "node.example:4430", key: "00" } }, "node.example:4430", false, true],
  ["fork", { fork: { fork: "testnet" }, testnet: "[::1]:443" }, "[::1]:443", true, false],
  ["own", { own: "$NODE" }, "127.0.0.2:1", false, false],
])("%s with the networks %j is at %s", ([network, networks, host, usesTls, usesProxy]) => {
  expect(endpoint(network, networks)).toEqual({ host, usesTls, usesProxy });
});

test.for(["node.example", "https://node.example:443", "unix:/a/socket", "node.example:70000"])(
  "%s is no host",
  (own) => {
    expect(() => endpoint("own", { own })).toThrow(`must have the form host:port, not "${own}"`);
  },
);

test("a network of one's own needs a host", () => {
  expect(() => endpoint("own", { own: {} })).toThrow("the network `own` has no host");
});
