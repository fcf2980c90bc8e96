// Which unit a heading or a cell names. `units` are [{ spellings }].
import { folded } from "./words.js";

const BRACKETED = /(?<=.)[([]([^)\]]*)/g;
const RELATIVE = /%|percent|(\/ ?|(?<![a-z])per[ _]?)(min|kg|bw|bm|body)/i;

export function unitNamed(text, units) {
  const letters = folded(text);
  return units.find(({ spellings }) => spellings.some((each) => folded(each) === letters));
}

/** Whether the heading is of a share or a rate, as in N/kg, and so not of the thing itself. */
export const isRelative = (heading) => RELATIVE.test(heading.normalize("NFKC"));

export const beforeBrackets = (heading) => heading.normalize("NFKC").replace(/(?<=.)[([].*/, "");

/** Gives { name, unit? } for "Distance (km)", "distance_km" or "Top speed in m/s". */
export function splitHeading(heading, units) {
  const name = beforeBrackets(heading);
  const bracketed = [...heading.normalize("NFKC").matchAll(BRACKETED)];
  const inBrackets = bracketed.map(([, each]) => unitNamed(each, units));
  if (inBrackets.some(Boolean)) return { name, unit: inBrackets.find(Boolean) };
  const words = name.split(/[\s_,]+|-(?=\p{L})|(?<=\p{Ll})(?=\p{Lu})/u).filter(Boolean);
  for (const length of [2, 1]) {
    const unit = unitNamed(words.slice(-length).join(""), units);
    if (unit) return { name: words.slice(0, -length).join(" ").replace(/ in$/i, ""), unit };
  }
  return { name };
}
