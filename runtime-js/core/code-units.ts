/** Each code unit is an argument, and so takes room on the stack. */
const AT_ONCE = 1024;

export function textOfCodes(codes: readonly number[]): string {
  if (codes.length <= AT_ONCE) return String.fromCharCode(...codes);
  let text = "";
  for (let start = 0; start < codes.length; start += AT_ONCE) text += textOfCodes(codes.slice(start, start + AT_ONCE));
  return text;
}
