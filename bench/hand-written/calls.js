import { enter, leave, safe } from "./checks.js";

function fib(n) {
  enter();
  if (n < 2) return leave(n);
  return leave(safe(fib(safe(n - 1)) + fib(safe(n - 2))));
}

export const main = (n) => `${fib(n)}`;
