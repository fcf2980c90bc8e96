// Which athlete a row is about, and whether a piece of text gives a name away.
import { As, firstNameFirst, Names, tokensOf } from "../names/match.js";
import { folded, wordsOf } from "../tables/words.js";

const SHORTEST_NAME = 3;
const PSEUDONYM = /^[A-Z][a-z]+-\d{3}$/;
const SHIRT_NUMBER = /^#?\d{1,2}[.)]? +(?=\p{L})/u;
const ROLE = / ?[([](c|vc|capt?\.?|captain|gk|g|sub|\d{1,2})[)\]]/gi;

const isWhole = ({ as }) => as === As.FULL || as === As.SINGLE;
const peopleIn = (fits) => [...new Set(fits.map(({ person }) => person))];

export function nameIn({ name = "", first = "", last = "" }) {
  if (first && last) return `${first} ${last}`;
  // Beside a column for one part, "Name" is the other part, unless it holds both.
  const part = first || last;
  if (name && part && !folded(name).includes(folded(part))) {
    return first ? `${first} ${name}` : `${name} ${last}`;
  }
  return firstNameFirst((name || part).replace(SHIRT_NUMBER, "").replace(ROLE, ""));
}

export class People {
  #found = new Map(); // a season's table has the same cells in hundreds of rows

  /** `listed` is the { name, squad } of each row of the table that is about someone. */
  constructor({ athletes, enrols }, key, listed) {
    this.enrols = enrols;
    this.athletes = athletes.map((each) => ({ ...each, name: key.get(each.pseudonym) ?? "" }));
    this.roster = new Names(this.athletes);
    this.squadsListed = new Map();
    for (const { name, squad } of listed) {
      this.squadsListed.set(name, (this.squadsListed.get(name) ?? new Set()).add(squad));
    }
    const enrolled = new Set(athletes.map(({ pseudonym }) => pseudonym));
    this.awaited = [...key].filter(([each]) => PSEUDONYM.test(each) && !enrolled.has(each));

    const names = [...new Set([...key.values(), ...this.squadsListed.keys()])];
    this.nameWords = new Set(names.flatMap(wordsOf).filter((word) => /\p{L}/u.test(word)));
    // On a team sheet one word is a surname, which the opponent may share.
    const inKey = new Set(key.values());
    const whole = names.filter((name) => enrols || inKey.has(name) || wordsOf(name).length > 1);
    this.everyone = new Names(whole.map((name) => ({ name })));
  }

  /** Gives { athlete }, or { doubt?, candidates } when the cells do not point to just one. */
  find({ name, pseudonym, id, squad }) {
    if (this.enrols) return this.#find(name, pseudonym, id, squad);
    const cells = [name, pseudonym, id, squad];
    if (!this.#found.has(cells.join("\n"))) this.#found.set(cells.join("\n"), this.#find(...cells));
    return this.#found.get(cells.join("\n"));
  }

  #find(name, pseudonym, id, squad) {
    const fits = this.roster.fits(name);
    const byId = (text) => this.athletes.filter((each) => text && each.externalId === text);
    const byPseudonym = (found) => peopleIn(found.filter(({ as }) => as === As.PSEUDONYM));
    const stated = byPseudonym(this.roster.fits(pseudonym));
    if (pseudonym && !stated.length) return doubt("No athlete has that pseudonym.", []);
    const inPlaceOfName = [...byPseudonym(fits), ...byId(name)];
    const coded = [...new Set([...stated, ...byId(id), ...inPlaceOfName])];
    if (!coded.length) return this.#byName(name, fits, id, squad);

    const [athlete] = coded;
    if (coded.length > 1) return doubt("This fits more than one athlete.", coded);
    if (!name || inPlaceOfName.length || peopleIn(fits).includes(athlete)) return { athlete };
    const candidates = [athlete, ...peopleIn(fits)];
    if (athlete.name)
      return doubt("The name key has another name for this id or pseudonym.", candidates);
    return fits.some(isWhole) ? doubt("This fits more than one athlete.", candidates) : { athlete };
  }

  #byName(name, allFits, id, squad) {
    const fits = allFits.filter(({ person }) => !id || !person.externalId); // or it is a namesake
    const whole = peopleIn(fits.filter(isWhole));
    if (whole.length) return this.#amongNamesakes(whole, name, squad);
    const near = fits.length ? peopleIn(fits) : this.#resembling(name, id);
    if (this.enrols) {
      const isNew = !near.length || this.#awaitedAs(name) >= 0;
      return isNew ? { candidates: [] } : doubt("This may be someone on the roster.", near);
    }
    // A surname is another's first name too often for that to be a doubt on a team sheet.
    const rivals = fits.filter(({ as }) => as !== As.FIRST && as !== As.JOINED);
    if (rivals.length === 1 && rivals[0].as !== As.MIDDLE) return { athlete: rivals[0].person };
    if (!fits.length) return { candidates: near };
    return doubt(
      near.length > 1 ? "This fits more than one athlete." : "This is only part of a name.",
      near,
    );
  }

  #amongNamesakes(namesakes, name, squad) {
    const inSquad = namesakes.filter((each) => squad && each.squad === squad);
    if (inSquad.length === 1) return { athlete: inSquad[0] };
    const listed = this.squadsListed.get(name) ?? new Set();
    if (this.enrols && !inSquad.length && listed.size > 1) {
      const isEachListed = namesakes.every((each) => each.squad && listed.has(each.squad));
      return isEachListed
        ? { candidates: [] }
        : doubt("This name is in more than one squad.", namesakes);
    }
    if (namesakes.length === 1) return { athlete: namesakes[0] };
    return doubt("This fits more than one athlete.", namesakes);
  }

  // Those who share a word. Brothers do, so for a roster it takes both the first name and the last.
  #resembling(name, id) {
    const tokens = tokensOf(name);
    const sharing = peopleIn(this.roster.mentions(tokens));
    if (!this.enrols) return sharing;
    const ends = (text) => [wordsOf(text)[0], wordsOf(text).at(-1)];
    const isWithin = (each) => ends(each.name).every((word) => wordsOf(name).includes(word));
    return sharing.filter(
      (each) => (!id || !each.externalId) && each.name.includes(" ") && isWithin(each),
    );
  }

  #awaitedAs(name) {
    return name ? this.awaited.findIndex(([, each]) => folded(each) === folded(name)) : -1;
  }

  /** The pseudonym that an earlier try put in the key for this name, if any. Each is given once. */
  takeAwaited(name) {
    const at = this.#awaitedAs(name);
    return at < 0 ? undefined : this.awaited.splice(at, 1)[0][0];
  }

  /** Whether the key should have this name for the athlete: it is no id, nor a shorter form. */
  isBetterName(name, athlete) {
    const isShorter = (each) => each.person === athlete && !isWhole(each);
    const isKnown = name === athlete?.externalId || this.roster.fits(name).some(isShorter);
    return Boolean(name) && !isKnown;
  }

  holdsWholeName(text) {
    const isFull = ({ as }) => as === As.FULL || as === As.SHORT;
    return (
      this.everyone.fits(text).some(isWhole) || this.everyone.mentions(tokensOf(text)).some(isFull)
    );
  }

  holdsPartOfName(text) {
    const plain = folded(text);
    return [...this.nameWords].some((word) => word.length >= SHORTEST_NAME && plain.includes(word));
  }
}

const doubt = (why, candidates) => ({ doubt: why, candidates });
