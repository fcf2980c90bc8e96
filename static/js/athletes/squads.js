// What a Squad or Team cell means. A team sheet often has the club's own name there.
import { folded, wordsOf } from "../tables/words.js";

const LEGAL_FORMS = new Set(wordsOf("fc afc cf sc ac fk sv cd f c a football club the"));
const SHORT_FOR = { utd: "united", ath: "athletic" };

const telling = (text) =>
  wordsOf(text)
    .filter((word) => !LEGAL_FORMS.has(word))
    .map((word) => SHORT_FOR[word] ?? word);

/** Whether the text is the club's name, or the start of it: Northbridge for Northbridge Town FC. */
export function isClub(text, club, { orItsStart = false } = {}) {
  const [words, own] = [telling(text), telling(club)];
  const isLongEnough = orItsStart
    ? words.length > 0
    : words.length > 0 && words.length === own.length;
  return isLongEnough && words.every((word, at) => word === own[at]);
}

/** The squad that the text names, "" for the club itself, or undefined if it is neither. */
export function squadIn(text, { squads, club }) {
  const known = (letters) => squads.find((each) => folded(each) === letters);
  const own = telling(club);
  const afterClub = telling(text).filter((word, at) => word !== own[at]);
  if (known(folded(text))) return known(folded(text));
  return isClub(text, club, { orItsStart: true }) ? "" : known(afterClub.join(""));
}
