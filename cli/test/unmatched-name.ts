import { didYouMean } from "../shell/text.ts";
import type { Warning } from "../shell/warning.ts";

const MOST_SUGGESTIONS = 3;

/** The warning for a `--name` that none of the tests has. */
export function unmatchedName(name: string, testNames: readonly string[]): Warning {
  const wanted = name.toLowerCase().replace(/^\W+|\W+$/g, "");
  const partial = [...new Set(testNames)].filter((each) => each.toLowerCase().includes(wanted));
  const nearest = partial.sort((left, right) => left.length - right.length).slice(0, MOST_SUGGESTIONS);
  const calls = nearest.map((each) => `\`--name ${each}\``).join(" or ");
  const guess = calls
    ? `did you mean ${calls}?`
    : (didYouMean(name, testNames) ?? didYouMean(`test${name}`, testNames));
  const rule = "`--name` takes the whole name of a test";
  return { message: `no test is named \`${name}\``, hint: guess ? `${rule}: ${guess}` : rule };
}
