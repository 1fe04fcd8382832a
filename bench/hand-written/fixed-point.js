import { safe, step } from "./checks.js";

const ONE = 1e8;

function unsigned(units) {
  if (units < 0) throw new Error("underflow");
  return units;
}

/** A floating-point estimate, corrected by the exact remainder, which the low 32 bits determine. */
function multiply(a, b) {
  const estimate = safe(Math.floor((a * b) / ONE));
  const rest = (Math.imul(a, b) - Math.imul(estimate, ONE)) | 0;
  return rest >= 0 && rest < ONE ? estimate : estimate + Math.floor(rest / ONE);
}

/** Only a quotient that is close to an integer needs exact arithmetic. */
function divide(a, b) {
  if (b === 0) throw new Error("division by zero");
  const quotient = (a * ONE) / b;
  const estimate = safe(Math.floor(quotient));
  if (Math.abs(quotient - estimate - 0.5) < 0.4999 - quotient * 3e-16) return estimate;
  return Number((BigInt(a) * 100_000_000n) / BigInt(b));
}

export function main(n) {
  let base = 50_000 * ONE;
  let quote = 125_000 * ONE;
  let fees = 0;
  for (let i = 0; i < n; i++) {
    step();
    const amount = multiply(safe(((i % 97) + 1) * ONE), 37_000_000);
    const net = multiply(amount, 99_700_000);
    fees = safe(fees + unsigned(amount - net));
    if (i % 2 === 0) {
      const received = divide(multiply(quote, net), safe(base + net));
      base = safe(base + net);
      quote = unsigned(quote - received);
    } else {
      const paid = multiply(net, 250_000_000);
      const received = divide(multiply(base, paid), safe(quote + paid));
      quote = safe(quote + paid);
      base = unsigned(base - received);
    }
  }
  return `${safe(base + quote + fees)}`.replace(/\d{8}$/, ".$&");
}
