// What was injured, from words such as "Left hamstring strain".
// The terms come from athletes/imports/sites.py.
import { wordsOf } from "../tables/words.js";

const SIDES = { left: "left", l: "left", lt: "left", right: "right", r: "right", rt: "right" };
const BOTH = ["both", "bilateral"];
// With any other word, such as graft, cramp or kick, a hamstring may not be a hamstring injury.
const OF_A_STRAIN = new Set(
  wordsOf(`strain strains strained tear torn pull pulled rupture injury injuries muscle muscular
    lesion grade gr g type i ii iii a b c mild minor moderate severe partial complete acute
    proximal distal long head mtj leg side of the to`),
);

const termsOf = new WeakMap(); // sites -> [spelling, site], the longest spelling first

function terms(sites) {
  if (!termsOf.has(sites)) {
    const all = sites.flatMap((site) => site.spellings.map((each) => [spaced(each), site]));
    termsOf.set(
      sites,
      all.sort(([a], [b]) => b.length - a.length),
    );
  }
  return termsOf.get(sites);
}

const spaced = (text) => ` ${wordsOf(text).join(" ")} `;

/** Gives { site, sides }. `site` is undefined if the words name none, or leave a doubt. */
function injuryIn(text, sites) {
  let rest = spaced(text);
  const named = [];
  for (const [term, site] of terms(sites)) {
    if (rest.includes(term)) named.push(site);
    while (rest.includes(term)) rest = rest.replace(term, " ");
  }
  const words = wordsOf(rest);
  const isSide = (word) => Object.hasOwn(SIDES, word) || BOTH.includes(word);
  const sides = [...new Set(words.filter(isSide).map((word) => SIDES[word] ?? ""))];
  const site = named.find((one) => named.every((x) => x === one || one.within.includes(x.value)));
  const isPlain = words.every((word) => isSide(word) || OF_A_STRAIN.has(word) || /^\d/.test(word));
  return {
    sides,
    site: site?.group === "other" || (isPlain && !text.includes("?")) ? site : undefined,
  };
}

/** Gives { values, shown, sides } for the columns that describe an injury, read together. */
export function readInjury(texts, { rules: { sites }, ask }) {
  const text = [...new Set(texts)].join(", ");
  if (!text) throw new Error("No injury is given. Write the muscle or the part of the body.");
  let { site, sides } = injuryIn(text, sites);
  if (!site || site.doubt) {
    const options = sites.map(({ value, label }) => [value, label]);
    const answer = ask({ title: "Injury", text, options, usual: site?.value, why: site?.doubt });
    site = sites.find(({ value }) => value === answer);
  }
  const values = { group: site.group };
  if (site.field !== "group") values[site.field] = site.value;
  return { values, shown: site.label, sides };
}
