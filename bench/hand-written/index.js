// Each kernel as a person would write it in JavaScript, with Cadence's checks: the limit for the emitted code.

import { main as arrays } from "./arrays.js";
import { main as calls } from "./calls.js";
import { meter } from "./checks.js";
import { main as dispatch } from "./dispatch.js";
import { main as fixedPoint } from "./fixed-point.js";
import { main as resources } from "./resources.js";
import { main as structs } from "./structs.js";
import { main as text } from "./text.js";
import { main as wideIntegers } from "./wide-integers.js";

const versions = {
  calls,
  arrays,
  "fixed-point": fixedPoint,
  "wide-integers": wideIntegers,
  text,
  structs,
  resources,
  dispatch,
};

/** Gives the result as JSON-Cadence writes it. */
export function runHandWritten(id, size) {
  meter.fuel = 100_000_000;
  meter.depth = 0;
  return versions[id](size);
}
