// Where a text names an athlete. Files, folders, tables and notes all find names through this.
import { folded, wordsOf } from "../tables/words.js";

/** The ways to name someone, the surest first. */
export const As = Object.freeze({
  PSEUDONYM: "pseudonym",
  FULL: "name", // every word, with either end first
  SINGLE: "only name", // of someone known by one word
  SHORT: "short name", // the first name, and some of the rest
  INITIAL: "initial and surname",
  SURNAME: "surname alone",
  MIDDLE: "middle name", // or the first of two surnames
  FIRST: "first name",
  JOINED: "initial joined to surname", // as in jsmith, but "claw" need not be Chris Law
});
const RANKS = Object.values(As);

const MOST_WORDS = 8;
const WORD = /\p{N}+|(?:\p{L}['’])?(?:\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+)/gu;
const PARTICLES = new Set(
  wordsOf("al bin da das de del della den der di do dos du el la le st ten ter van von y"),
);
const SUFFIXES = new Set(wordsOf("jr jnr junior sr snr ii iii"));
const SPELT_OUT = { ä: "ae", ö: "oe", ü: "ue", ø: "oe", å: "aa" };

/** "Faro, Émile" as "Émile Faro". */
export const firstNameFirst = (name) => name.replace(/^([^,]+), ?([^,]+)$/, "$2 $1");

/** Gives [{ word, written }]. A capital starts a word, as in FaroEmile. */
export function tokensOf(text) {
  const found = text
    .normalize("NFC")
    .replace(/['’]s\b/gi, "")
    .match(WORD);
  return (found ?? []).map((written) => ({ written, word: folded(written) }));
}

export class Names {
  #forms = new Map(); // letters, with no spaces -> [{ person, as, cut? }]

  /** `people` are [{ name, pseudonym? }], and come back as they were given. */
  constructor(people) {
    for (const person of people) {
      const name = firstNameFirst(person.name).normalize("NFC").toLowerCase();
      const spellings = new Set([name, name.replace(/[äöüøå]/g, (letter) => SPELT_OUT[letter])]);
      const forms = [...spellings].flatMap((each) => [...formsOf(wordsOf(each))]);
      if (person.pseudonym) forms.push([folded(person.pseudonym), As.PSEUDONYM]);
      for (const [letters, as, cut] of forms) {
        if (!this.#forms.has(letters)) this.#forms.set(letters, []);
        this.#forms.get(letters).push({ person, as, cut });
      }
    }
  }

  /** Gives [{ person, as, from, to }], by token. Words inside a longer name are passed over. */
  mentions(tokens) {
    const found = [];
    let reached = 0;
    for (let from = 0; from < tokens.length; from++) {
      const shortest = Math.max(from, reached) + 1;
      for (let to = Math.min(from + MOST_WORDS, tokens.length); to >= shortest; to--) {
        const named = this.#spelling(tokens.slice(from, to).map(({ word }) => word));
        if (!named.length) continue;
        found.push(...named.map((each) => ({ ...each, from, to })));
        reached = to;
        break;
      }
    }
    return found;
  }

  /** Gives [{ person, as }] for everyone whom the whole text may name, the surest first. */
  fits(text) {
    return this.#spelling(wordsOf(text));
  }

  #spelling(words) {
    const isBetweenWords = (cut) =>
      words.some((_, at) => words.slice(0, at).join("").length === cut);
    const named = (this.#forms.get(words.join("")) ?? [])
      .map(({ person, as, cut }) => ({ person, as: !cut || isBetweenWords(cut) ? as : As.JOINED }))
      .sort((a, b) => RANKS.indexOf(a.as) - RANKS.indexOf(b.as));
    return named.filter(({ person }, at) => named.findIndex((x) => x.person === person) === at);
  }
}

// Nothing says where the first names end, so any run of the later words may be the surname.
function* formsOf(allWords) {
  const words = allWords.slice(0, MOST_WORDS);
  if (words.length === 1) yield [words[0], As.SINGLE];
  if (words.length < 2) return;
  const [first] = words;
  const end = words.findLastIndex((word) => !SUFFIXES.has(word)) + 1;
  yield [first, As.FIRST];
  for (let at = 0; at < words.length; at++) {
    yield [[...words.slice(at), ...words.slice(0, at)].join(""), As.FULL];
  }
  for (let from = 1; from < words.length; from++) {
    const given = words.slice(0, from).filter((word, at) => !at || !PARTICLES.has(word));
    for (let to = from + 1; to <= words.length; to++) {
      if (to < end && PARTICLES.has(words[to - 1])) continue;
      const surname = words.slice(from, to).join("");
      if (from < end) yield [surname, to >= end ? As.SURNAME : As.MIDDLE];
      yield [first + surname, As.SHORT];
      yield [surname + first, As.SHORT];
      for (const initials of new Set([first[0], given.map(([letter]) => letter).join("")])) {
        yield [initials + surname, As.INITIAL, initials.length];
        yield [surname + initials, As.INITIAL, surname.length];
      }
    }
  }
}
