import { fail } from "./failure.ts";

/** What the running program may still use. Runs are synchronous, so one meter serves every chain. */
export const meter = { fuel: 2 ** 30 - 1 };

/** Pays for work in proportion to its size. One unit is about one turn of a small loop. */
export function spend(units: number): void {
  if (units > meter.fuel) fail("computation-limit", "computation exceeds limit");
  meter.fuel -= units;
}

/** Pays, before it is made, for a string, an array or an integer of about this many bytes. */
export function allocate(bytes: number): void {
  spend(Math.ceil(bytes / 4));
}
