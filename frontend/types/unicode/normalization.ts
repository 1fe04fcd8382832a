// Every Cadence string is in Normalization Form C, in the stream-safe format, as of Unicode 15.0 (UAX #15).

/** Unassigned in Unicode 15.0; versions 16 and 17 gave some of them a case, a combining class or a composition. */
const LATER_CODE_POINTS =
  "\u0897\u1acf-\u1aeb\u1c89\ua7cb-\ua7cf\ua7d2\ua7d4\ua7da-\ua7dc\u{105c0}-\u{105f3}\u{10d40}-\u{10d8f}" +
  "\u{10efa}\u{10efb}\u{11380}-\u{113e2}\u{16100}-\u{16139}\u{16d40}-\u{16d79}\u{16ea0}-\u{16eb8}" +
  "\u{1e5d0}-\u{1e5ff}\u{1e6c0}-\u{1e6ff}";
const UNICODE_15_RUN = /* @__PURE__ */ new RegExp(`[^${LATER_CODE_POINTS}]+`, "gu");

/** Code points that may attach to what precedes them: marks, and Hangul and half-width letters that act like them. */
const ATTACHING = "[\\p{M}\u1161-\u11c2\u3133-\u3163\uff9e-\uffdc]";
const STARTS_ATTACHED = /* @__PURE__ */ new RegExp(`^${ATTACHING}`, "u");

/** Any shorter run decomposes to no more than `MOST_NON_STARTERS`. */
const LONG_ATTACHED_RUN = /* @__PURE__ */ new RegExp(`${ATTACHING}{14}`, "u");
const MOST_NON_STARTERS = 30;

/** Of combining class 0, yet they compose with what precedes them, so the reference counts them as non-starters. */
const COMPOSES_BACKWARD =
  /[\u1161-\u1175\u11a8-\u11c2]|[\u09be\u09d7\u0b3e\u0b56\u0b57\u0bbe\u0bd7\u0cc2\u0cd5\u0cd6\u0d3e\u0d57\u0dcf\u0ddf\u102e\u1b35\u{11127}\u{1133e}\u{11357}\u{114b0}\u{114ba}\u{114bd}\u{115af}\u{11930}]/u;

export function toNormalForm(text: string): string {
  if (!/[\u0300-\uffff]/.test(text)) return text;
  return asOfUnicode15(text.replace(/\p{Surrogate}/gu, "\ufffd"), (run) =>
    (LONG_ATTACHED_RUN.test(run) ? toStreamSafe(run) : run).normalize(),
  );
}

/** Whether putting a normal string before this normal one can give a string that is not normal. */
export function startsAttached(text: string): boolean {
  return text.charCodeAt(0) >= 0x300 && STARTS_ATTACHED.test(text);
}

/** Applies one of the host's Unicode algorithms, keeping it from code points that the reference does not know. */
export function asOfUnicode15(text: string, transform: (run: string) => string): string {
  return text.replace(UNICODE_15_RUN, transform);
}

/** Breaks up long runs of non-starters with a combining grapheme joiner. */
function toStreamSafe(text: string): string {
  let count = 0;
  return text.replace(/./gsu, (codePoint) => {
    const parts = [...codePoint.normalize("NFKD")];
    const trailing = parts.length - 1 - parts.findLastIndex(isStarter);
    count = trailing < parts.length ? trailing : count + trailing;
    if (count <= MOST_NON_STARTERS) return codePoint;
    count = trailing;
    return `\u034f${codePoint}`;
  });
}

/** U+0345 alone has the highest combining class, so any other non-starter is moved in front of it. */
function isStarter(codePoint: string): boolean {
  const probe = `\u0345${codePoint}`;
  return codePoint !== "\u0345" && probe.normalize("NFD") === probe && !COMPOSES_BACKWARD.test(codePoint);
}
