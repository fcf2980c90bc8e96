// Whose recording a file is, from its name and folders. In doubt it is nobody's.
import { folded, wordsOf } from "../tables/words.js";

const SHORTEST_SURNAME = 3;
const SHORTEST_BARE_NUMBER = 5; // digits; a shorter one may be a date or a take
const BEFORE_A_NUMBER = ["id", "player", "athlete"];

/** Gives { athlete, by } for one athlete, { several: true } for more, and {} for none. */
export function matchFile(path, athletes, names) {
  const stem = path.replace(/\.\w{2,4}$/, "");
  const words = wordsOf(stem.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"));
  const runs = new Set(
    words.flatMap((_, at) => [1, 2, 3, 4, 5].map((size) => words.slice(at, at + size).join(""))),
  );
  const nameOf = (athlete) => wordsOf(names.get(athlete.pseudonym) ?? "");
  const sureClue = (athlete) =>
    (runs.has(folded(athlete.pseudonym)) && "pseudonym") ||
    (holdsId(stem, runs, athlete.externalId) && "id") ||
    (holdsName(runs, nameOf(athlete)) && "name");

  const sure = athletes.filter(sureClue);
  // One athlete's surname may be another's first name, so any shared word is a doubt.
  const isClue = (word) => word.length >= SHORTEST_SURNAME && runs.has(word);
  const possible = sure.length ? sure : athletes.filter((each) => nameOf(each).some(isClue));
  if (possible.length !== 1) return possible.length ? { several: true } : {};
  const [athlete] = possible;
  if (sure.length) return { athlete, by: sureClue(athlete) };
  return isClue(nameOf(athlete).at(-1)) ? { athlete, by: "surname alone" } : {};
}

/** A surname such as Bridge would otherwise be sent, and taken for a drill. */
export function without(name, fileName) {
  const words = wordsOf(name).filter((word) => word.length >= SHORTEST_SURNAME);
  const unlessName = (word) => (words.includes(folded(word)) ? "x" : word);
  return fileName.replace(/\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}+/gu, unlessName);
}

function holdsId(stem, runs, id) {
  const parts = wordsOf(id);
  if (!parts.length) return false;
  if (/^\d+$/.test(parts.join("")) && parts.join("").length < SHORTEST_BARE_NUMBER) {
    return BEFORE_A_NUMBER.some((word) => runs.has(word + parts.join("")));
  }
  // It must stand alone: D1 is not in MD1, nor P1 in P12.
  const alone = `(?<![\\p{L}\\p{N}])${parts.join("[-_ .]?")}(?![\\p{L}\\p{N}])`;
  return new RegExp(alone, "iu").test(stem);
}

function holdsName(runs, name) {
  if (!name.length) return false;
  const surnameFirst = [name.at(-1), ...name.slice(0, -1)];
  const whole = [name, surnameFirst].some((order) => runs.has(order.join("")));
  return whole || name.every((word) => runs.has(word));
}
