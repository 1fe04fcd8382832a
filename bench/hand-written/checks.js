// The checks that Cadence demands, as cheaply as a person can write them for one program.

export const meter = { fuel: 0, depth: 0 };

export function step() {
  if (--meter.fuel < 0) throw new Error("computation exceeds limit");
}

export function enter() {
  if (--meter.fuel < 0 || ++meter.depth > 2000) throw new Error("a limit is exceeded");
}

export function leave(result) {
  meter.depth--;
  return result;
}

/** Where a full translation would go on in `bigint`. No workload gets there. */
export function safe(number) {
  if (number > Number.MAX_SAFE_INTEGER || number < Number.MIN_SAFE_INTEGER) throw new Error("beyond a double");
  return number;
}

export function within(items, index) {
  if (index < 0 || index >= items.length) throw new Error("index out of bounds");
  return index;
}
