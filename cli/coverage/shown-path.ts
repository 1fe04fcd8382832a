/** What a report calls a file. A character that would end a record or steer a terminal is spelt as in a URL. */
export function shownPath(path: string): string {
  return path.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, encodeURIComponent);
}
