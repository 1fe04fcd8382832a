// Derived from GraphemeBreakProperty.txt and emoji-data.txt of Unicode 15.0.0.
// Copyright Unicode, Inc., under the Unicode License (https://www.unicode.org/license.txt).

/** The values of the property Grapheme_Cluster_Break, by the capitals that stand for them in `RUNS`. */
const CLASSES = {
  C: "control", // with CR and LF
  E: "extend",
  Z: "zero-width joiner",
  M: "spacing mark",
  P: "prepend",
  R: "regional indicator",
  X: "pictograph",
  L: "leading jamo",
  V: "vowel jamo",
  T: "trailing jamo",
  S: "Hangul syllable",
  O: "other",
} as const;

export type GraphemeClass = (typeof CLASSES)[keyof typeof CLASSES];

/** Runs of code points from U+0000 up: a capital for the class, then the length in base 36 unless it is 1. */
const RUNS =
  "CwO2nCxO9XO3CXOghE34O7nE7O7bE19OEOE2OE2OEO1kP6OaEbOCO1aElOgEO2tE7POE6O2E2OE4OxPOEOuErO2jEbO1mE9O9EOoE4OE9OE3OE5O" +
  "17E3O1gP2O6E8O16EoPEwMO1iEMEOM3E8M4EM2OE7OaE2OtEM2O1kEOEM2E4O2M2O2M2EO9EOaE2OqEO2E2MO1kEOM3E2O4E2O2E3O3EOuE2O3EO" +
  "bE2MO1kEOM3E5OE2MOM2EOkE2OmE6OEM2O1kEOE2ME4O2M2O2M2EO7E3OaE2OuEO1nEMEM2O3M3OM3EO9EO14EM3EO1jEOE3M4OE3OE4O7E2ObE2" +
  "OtEM2O1kEOMEM2EM2OEM2OM2E2O7E2ObE2OfMOcE2M2O1jE2OEM2E4OM3OM3EPO8EOaE2OtEM2O1yEO4EM2E3OEOM7EOiM2O1pEOME7OcE8O2qEO" +
  "ME9ObE7O21E2OrEOEOEO4M2O1dEeME5OE2O5EbOE10O9EO2uE4ME6OE2M2E2OnM2E2O4E3OgE4OdEOME2O6EOfEO2qL2oV20T2gO9pE3OqaE3MOs" +
  "E2MOtE2OuE2O1sE2ME7M8EM2EbO9EO19E3CEO39E2OyEO3aE3M4E2M3O4M2EM6E3O63E2M2EO1lMEME7OEOEO2E8M6EaO2EO1cEvO1dE4MO1bE7M" +
  "EM5EM2O12E9OcE2MOuME4M2E2ME3O1kEME2M3EME3M2O1cM8E8M2E2O48E3OEdME7O4EO6EO2ME2O5iE1sOejCEZC2OoC7OdXOcXOmCgO2oExO1d" +
  "XOmXO2iX6OfX2Oa7X2OcXO2nXO1yXOpXbO4X3O5jXO6fX2OaXO9XO1mX4OX6OXcOX36OaX3aO2XbOXOXO6XO3XO6XOaX2OfXO2XO4XOXO4X3OXOb" +
  "X5O19X3O9XOeXOeXOacX2OcvX3OjX2O1fXO4XObdE3O3xEO2oEwOfeE6XOcXO2jE2Oe4XOXOmvpE4OEaOwE2O28E2O7kEO3EO4EOnM2E2MO4EO2b" +
  "M2O1eMgE2OqEiOdEO12E8OpEbM2OcLtO3E3MO1bEM2E4M2E2M3O10EO1vE6M2E2M2E2OcEO8EMO1aEO1fEOE3O2E2O5E2OEO15ME2M2O5MEO6kM2" +
  "EM2EM2OMEOiS8mcOcVnO4T1dO6xuEOkhEgOgEgO5rCO4eE2O28CcOe9EO6aEO45E5O1aeE3OE2O5E4O14E3O4EO4lE2OfxE4OarE2O28E3O1yEbO" +
  "1dE4O3eMEMO1hEfO15EO2E2OaE3MO19M3E4M2E2O2PO4EOaPO1eE3O10E5ME8OgM2O18EOcE2MO1cM3E9M2OP2O5E4OMEO2kM3E3M2EME2O6EO2E" +
  "O4dEM3E8OlE2M2O1jE2OEMEM4O2M2O2M3O9EOaM2O2E7O3E5O5cM3E8M2E3MEOnEO29EM2E6MEM2EME2ME2O6jEM2E4O2M4E2ME2OrE2O2aM3E8M" +
  "2EME2O2yEMEM2E6MEO2tE3O2E4ME5O74M3E9ME2O6tEM5OM2O2E2MEPMPMEO3xM3E4O2E2M4EO3MOsEaO14E6MPE4O8EO9E6M2E3O14P6EdME2Ob" +
  "9ME7OE6MEO2aEmOME7ME2ME2O3eE6O3EOE2OE7PEO1uM5OE2OM2EMEO9nE2M2O9E2PMO1cM2E5O3M2EMEO44tCgEO6EfOasaE5O1nE7Ot4EOM1jO" +
  "7E4O29EObM2Of57E2OC4O3mkE1aO2EnOf2EME3O3ME5C8E8O2E7OuE4O44E3O1izE1jO4E1eO8EOeEOmE5OEfO11sE7OEhO2E7OE2OE5O2sEO4gE" +
  "7OafEO1pE4Oe4E4OrkE7O31E7O1bpX74OdX3OvXO1oX6OcX2OeXO2XaOiX1lRqOXfOaXOkXO2X9OX4O9Xc2E5X8uO8X7eO1cX3kO38XcO2dX17Oc" +
  "X4O1kX8OaX6O14X8OuX2aOcX1bOXaOXc9O74XseOguteCwE2oC3kE6oC2s0O44jk";

interface Run {
  readonly start: number;
  readonly name: GraphemeClass;
}

let runs: Run[] | undefined;

export function graphemeClassOf(codePoint: number): GraphemeClass {
  if (codePoint >= 0x20 && codePoint < 0x7f) return "other";
  runs ??= decodeRuns();
  let low = 0;
  let high = runs.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (codePoint < (runs[middle]?.start ?? 0)) high = middle;
    else low = middle;
  }
  return runs[low]?.name ?? "other";
}

function decodeRuns(): Run[] {
  const classes: Readonly<Record<string, GraphemeClass>> = CLASSES;
  let end = 0;
  return RUNS.split(/(?=[A-Z])/).map((run) => {
    const start = end;
    end += Number.parseInt(run.slice(1) || "1", 36);
    return { start, name: classes[run.charAt(0)] ?? "other" };
  });
}
