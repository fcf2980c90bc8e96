// Telling one session of a day from another, and a session from its parts.
import { readTime } from "../tables/dates.js";
import { folded, wordsOf } from "../tables/words.js";

const WHOLE =
  /^(all|total|overall|(entire|whole|full|complete|total)?(session|activity)(total)?|(entire|whole|full)(match|game))$/;
// All that is taken from a title, which may hold a name.
const TELLING_WORDS = new Set(
  wordsOf(`match game friendly cup league training practice session md am pm morning afternoon
    evening first second gym pitch field indoor warm top up extra extras additional individual team
    rehab recovery conditioning fitness running speed sprint tactical technical test testing`),
);
const SUM_WITHIN = 0.01;

/** Eight hex digits that are the same for the same session in another file, or "". */
export function fingerprintOf(row) {
  // A part may lie inside any session of its day, so the server is to ask.
  if (row.texts.part && !isNamedWhole(row)) return "";
  const { title = "", time = "" } = row.texts;
  const words = wordsOf(title).filter((word) => TELLING_WORDS.has(word) || /^\d+$/.test(word));
  const text = [...words, readTime(time) ?? ""].join(" ").trim();
  let hash = 0x811c9dc5; // FNV-1a, since browsers offer no SHA over plain HTTP
  for (const letter of text) hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  return text && (hash >>> 0).toString(16).padStart(8, "0");
}

/** Leaves out the parts of each session that has a row for the whole. */
export function dropParts(rows, choices) {
  const sessions = new Map();
  for (const row of rows.filter(({ values }) => values.athlete && values.date)) {
    const key = [row.values.athlete, row.values.date, folded(row.texts.title ?? "")].join();
    if (!sessions.has(key)) sessions.set(key, []);
    sessions.get(key).push(row);
  }
  for (const session of sessions.values()) {
    const named = session.filter(isNamedWhole);
    const wholes = named.length ? named : session.filter((row) => isSumOfRest(row, session));
    const whole = wholes.find((row) => row.isTicked);
    for (const row of session.filter((each) => !wholes.includes(each))) {
      if (whole) leaveOut(row, whole, choices);
      else if (row.texts.part && session.length > 1) row.mayOverlap = true;
    }
  }
}

function isNamedWhole({ texts: { part, title = "" } }) {
  return (
    part !== undefined && (!part || WHOLE.test(folded(part)) || folded(part) === folded(title))
  );
}

function isSumOfRest(row, session) {
  const measure = ["distance_m", "minutes"].filter((key) => Number(row.values[key]));
  const isSum = (key) => {
    const all = session.reduce((sum, each) => sum + Number(each.values[key] ?? 0), 0);
    return Math.abs(all / row.values[key] - 2) < SUM_WITHIN;
  };
  // Round minutes add up by chance, as 60, 30 and 30 do.
  return session.length > 2 && measure.includes("distance_m") && measure.every(isSum);
}

function leaveOut(row, whole, { ticks }) {
  const why = `This is part of the session in row ${whole.number}.`;
  if (!ticks.get(row.number)) {
    Object.assign(row, { isTicked: false, isSkipped: true, notes: [why] });
  } else if (row.texts.part) row.errors.push(`${why} Untick one of the two.`);
}

export const PARTS_QUESTION = {
  ...{ title: "Parts", text: "no whole", label: "Parts with no row for the whole session" },
  options: [["add", "Add them up"]],
  why: "Untick any part that lies inside another.",
};
