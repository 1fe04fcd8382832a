/** Whether most lines of the text end in CRLF. */
export function usesCrLf(text: string): boolean {
  const count = (ending: string) => text.split(ending).length - 1;
  return 2 * count("\r\n") > count("\n");
}
