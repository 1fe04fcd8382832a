// Calls that are allowed, but can hardly be meant. Each keeps its result, and a warning says what was probably meant.

import { nearestNames } from "../frontend/diagnostics/nearest-names.ts";
import type { Advisor } from "../runtime-js/chain/advisor.ts";
import type { ChainOptions } from "../runtime-js/chain/options.ts";
import type { DeployOptions, ScriptOptions, TransactionOptions } from "../runtime-js/chain/typed-modules.ts";
import { flowEventType } from "../runtime-js/world/flow-events.ts";
import type { World } from "../runtime-js/world/world.ts";
import { otherNetworkHint } from "./compiler/other-networks.ts";

export const advisor: Advisor = { warnOfUnknownOptions, warnOfUnknownEvent, hintFor: otherNetworkHint };

const programOptions = ["args", "jsonArgs", "path", "gasLimit"] satisfies (keyof ScriptOptions)[];

const optionNames = {
  createChain: [
    "bare",
    "network",
    "computeLimit",
    "depthLimit",
    "eventLimit",
    "seed",
    "metering",
    "fees",
    "storageLimit",
    "shuffleKeys",
    "evmFork",
  ] satisfies (keyof ChainOptions)[],
  deploy: ["address", ...programOptions, "payer"] satisfies (keyof DeployOptions)[],
  transaction: ["signers", ...programOptions, "payer"] satisfies (keyof TransactionOptions)[],
  script: programOptions,
  contract: ["address"],
  events: ["fromHeight"],
};

/** What other tools for Flow call our options. */
const synonyms: ReadonlyMap<string, string> = new Map([
  ["account", "address"],
  ["arguments", "args"],
  ["authorizations", "signers"],
  ["authorizers", "signers"],
  ["computationLimit", "computeLimit"],
  ["computeLimit", "gasLimit"],
  ["gasLimit", "computeLimit"],
  ["limit", "computeLimit"],
  ["startHeight", "fromHeight"],
  ["to", "address"],
]);

const warnings = new Set<string>();

/** Once for each message, since a suite may repeat a call thousands of times. */
function warn(message: string): void {
  if (!warnings.has(message)) console.warn(`cadence-js: ${message}`);
  warnings.add(message);
}

function quoted(names: readonly string[], separator: string): string {
  return names.map((name) => `\`${name}\``).join(separator);
}

export function warnOfUnknownOptions(
  callee: keyof typeof optionNames,
  options: unknown,
  world?: World,
): string | undefined {
  const known: readonly string[] = optionNames[callee];
  if (typeof options !== "object" || Array.isArray(options)) return undefined;
  let first: string | undefined;
  for (const name in options) {
    if (known.includes(name) || Reflect.get(options, name) === undefined) continue;
    const meant = known.find((each) => each === synonyms.get(name)) ?? nearestNames(name, known)[0];
    const advice = meant ? `did you mean \`${meant}\`?` : `it takes ${quoted(known, ", ")}`;
    const message = `\`${callee}\` has no option \`${name}\`, and ignores it: ${advice}`;
    warn(message);
    first ??= message;
  }
  if (world && !world.metering?.isEnforced && Reflect.get(options ?? {}, "gasLimit") !== undefined) {
    warn('`gasLimit` stops nothing unless the chain is created with `metering: "enforce"`');
  }
  return first;
}

/** `type` is an identifier, or its last parts. */
function warnOfUnknownEvent(world: World, type: string): void {
  const parts = type.split(".");
  const [contract = "", name = ""] = ["", ...parts].slice(-2);
  // A standard contract declares its events only once it is loaded.
  world.network.standardContract(contract, undefined);
  const declared = world.linker.units
    .flatMap(({ types }) => [...types.values()])
    .flatMap((each) => (each.kind === "composite" && each.keyword === "event" ? each.id : []))
    .concat(flowEventType(name)?.id ?? []);
  if (declared.some((id) => id === type || id.endsWith(`.${type}`))) return;
  const endings = declared.map((id) => id.split(".").slice(-parts.length).join("."));
  const choices = [
    nearestNames(type, endings),
    declared.filter((id) => id.endsWith(`.${name}`)),
    declared.filter((id) => id.includes(`.${contract}.`)),
  ];
  const meant = choices.find(({ length }) => length > 0);
  if (meant) warn(`no deployed contract declares the event \`${type}\`: did you mean ${quoted(meant, " or ")}?`);
}
