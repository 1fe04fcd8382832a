// Cadence frames come from the engine's own stack, so a run that succeeds pays nothing for them.
//
// That stack may name the emitted code, or the Cadence if the host applies source maps, or code that a bundler has
// printed anew, about which nothing can be known. A stack taken through a module's `anchor` tells which.

import { decode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { hasStacks } from "../core/failure.ts";
import type { CadenceModule, Place, Positions } from "../linking/module.ts";
import type { Unit } from "../linking/unit.ts";

export interface Frame {
  /** `Contract.Type.function`. */
  name: string;
  /** Absent in a script or a transaction. */
  contract?: string;
  path: string;
  line: number;
  column: number;
}

/** As a stack gives it, but both numbers count from 0. */
interface Site {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

type Lookup = (site: Site) => Place | undefined;
type SegmentLookup = (site: Site) => SourceMapSegment | undefined;

/** `    at name (file:1:2)` and `    at file:1:2` in V8, `name@file:1:2` elsewhere. */
const STACK_LINE = /^(?:\s+at (?:[^(]*? \()?|[^@\s]*@)(.+?):(\d+):(\d+)\)?$/;

const lookups = new WeakMap<CadenceModule, Lookup>();

export function framesOf(error: Error, units: readonly Unit[]): Frame[] {
  if (!hasStacks()) return [];
  return sitesOf(error).flatMap((site) => {
    for (const { module, location } of units) {
      const lookup = lookups.get(module) ?? lookupFor(module);
      lookups.set(module, lookup);
      const place = lookup(site);
      if (!place) continue;
      const frame = { name: place.name, path: module.path, line: place.line, column: place.column };
      return location.address && location.name ? { ...frame, contract: location.name } : frame;
    }
    return [];
  });
}

function sitesOf({ stack = "", message }: Error): Site[] {
  // A message may hold anything, the text of another stack included.
  return stack
    .replace(message, "")
    .split("\n")
    .flatMap((text) => {
      const [, file, line, column] = STACK_LINE.exec(text) ?? [];
      return file ? { file, line: Number(line) - 1, column: Number(column) - 1 } : [];
    });
}

function anchorOf(module: CadenceModule): Site | undefined {
  const limit = Error.stackTraceLimit;
  let anchor: Site | undefined;
  Error.stackTraceLimit = 2;
  module.anchor?.(() => {
    anchor = sitesOf(new Error())[1];
  });
  Error.stackTraceLimit = limit;
  return anchor;
}

/** Positions may be worked out when they are first read, so that waits until a stack names the module. */
function lookupFor(module: CadenceModule): Lookup {
  const anchor = anchorOf(module);
  let lookup: SegmentLookup | undefined;
  return (site) => {
    if (site.file !== anchor?.file) return undefined;
    const isMapped = anchor.line === 0 && anchor.column === 0;
    if (module.placeAt && !isMapped) return module.placeAt(site.line - anchor.line, site.column);
    const { link, positions } = module;
    if (!positions) return undefined;
    lookup ??= isMapped ? inCadence(positions) : inEmitted(link, positions, anchor);
    const segment = lookup(site);
    if (segment?.length !== 5) return undefined;
    return { name: positions.names[segment[4]] ?? "", line: segment[2] + 1, column: segment[3] + 1 };
  };
}

function inCadence({ mappings }: Positions): SegmentLookup {
  const segments = decode(mappings).flat();
  return ({ line, column }) => segments.find((segment) => segment[2] === line && segment[3] === column);
}

function inEmitted(link: CadenceModule["link"], positions: Positions, anchor: Site): SegmentLookup {
  const isAsEmitted = String(link).replaceAll("\r\n", "\n").length === positions.length;
  const lines = isAsEmitted ? decode(positions.mappings) : [];
  return ({ line, column }) => lines[line - anchor.line + positions.anchor]?.findLast(([start]) => start <= column);
}
