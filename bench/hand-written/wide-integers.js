import { step } from "./checks.js";

const MAXIMUM = 2n ** 256n - 1n;

function checked(value) {
  if (value > MAXIMUM) throw new Error("overflow");
  return value;
}

export function main(n) {
  const modulus = 170141183460469231731687303715884105727n;
  let state = 88172645463325252n;
  let total = 1n;
  for (let i = 0; i < n; i++) {
    step();
    state = BigInt.asUintN(64, state ^ (state << 13n));
    state = BigInt.asUintN(64, state ^ (state >> 7n));
    state = BigInt.asUintN(64, state ^ (state << 17n));
    total = checked(checked(total * state) + 1n) % modulus;
  }
  return `${total}`;
}
