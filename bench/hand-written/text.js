import { safe, step, within } from "./checks.js";

/** Where a full translation would look for graphemes and normalise. No workload gets there. */
function plain(text) {
  if (/[\u0300-\uffff\r]/.test(text)) throw new Error("beyond plain text");
  return text;
}

/** Only the start of the second part can join the end of the first. */
function concat(text, other) {
  if (other.charCodeAt(0) >= 0x300) throw new Error("beyond plain text");
  return text + other;
}

export function main(n) {
  const colours = ["red", "green", "blue", "amber", "violet"];
  const counts = new Map();
  for (let i = 0; i < n; i++) {
    step();
    const key = concat(`${colours[within(colours, i % 5)]}-`, `${safe(i * 31) % 503}`);
    counts.set(key, safe((counts.get(key) ?? 0) + 1));
  }
  let total = 0;
  for (const key of [...counts.keys()]) {
    step();
    const parts = plain(key).split("-");
    if (key.slice(0, within(key, 2) + 1) !== "red" && parts[within(parts, 1)].includes("1")) {
      total = safe(total + safe(counts.get(key) * parts.join("::").length));
    }
  }
  return `${total}`;
}
