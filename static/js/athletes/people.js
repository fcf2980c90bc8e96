// Which athlete a row is about, and whether a piece of text gives a name away.
import { folded, mentionedIn, wordsOf } from "../tables/words.js";

const SHORTEST_NAME = 3;

const anyOrder = (name) => wordsOf(name).sort().join(" ");

export function nameIn({ name = "", first = "", last = "" }) {
  if (first && last) return `${first} ${last}`;
  // Beside a column for one part, "Name" is the other part, unless it holds both.
  const part = first || last;
  if (name && part && !folded(name).includes(folded(part))) {
    return first ? `${first} ${name}` : `${name} ${last}`;
  }
  return (name || part).replace(/^([^,]+), ?([^,]+)$/, "$2 $1");
}

export class People {
  constructor(athletes, key, namesInTable) {
    this.athletes = athletes.map((each) => ({ ...each, name: key.get(each.pseudonym) ?? "" }));
    const names = [...new Set([...key.values(), ...namesInTable])].filter((name) => folded(name));
    this.wholeNames = new Set(names.map(anyOrder));
    this.nameWords = new Set(names.flatMap(wordsOf).filter((word) => /\p{L}/u.test(word)));
  }

  /** The one athlete whom the cells point to, or undefined. Throws if they point to several. */
  find({ name, pseudonym, id }, { bySurname }) {
    const having = (test) => this.athletes.filter(test);
    const byPseudonym = (text) => having((each) => folded(each.pseudonym) === folded(text));
    const byId = (text) => having((each) => text && each.externalId === text);
    const sure = [...byPseudonym(pseudonym), ...byId(id), ...byPseudonym(name), ...byId(name)];
    if (pseudonym && !byPseudonym(pseudonym).length)
      throw new Error("No athlete has that pseudonym.");
    let named = having((each) => each.name && anyOrder(each.name) === anyOrder(name));
    if (!named.length && !sure.length && bySurname) {
      named = having((each) => each.name && wordsOf(each.name).at(-1) === folded(name));
    }
    const isOther = (each) => !wordsOf(each.name).some((word) => wordsOf(name).includes(word));
    const isName = name && !byPseudonym(name).length && !byId(name).length;
    if (isName && sure.some((each) => each.name && isOther(each))) {
      throw new Error("The name key has another name for this id or pseudonym.");
    }
    // Two athletes may share a name; an id then tells them apart.
    if (sure.length && named.includes(sure[0])) named = [];
    if (!sure.length && id) named = named.filter((each) => !each.externalId);
    const found = new Set([...sure, ...named]);
    if (found.size > 1) throw new Error("This fits more than one athlete. Check the name and id.");
    return [...found][0];
  }

  holdsWholeName(text) {
    const words = new Set(mentionedIn(text));
    const isIn = (name) => name.includes(" ") && name.split(" ").every((word) => words.has(word));
    return this.wholeNames.has(anyOrder(text)) || [...this.wholeNames].some(isIn);
  }

  holdsPartOfName(text) {
    const plain = folded(text);
    return [...this.nameWords].some((word) => word.length >= SHORTEST_NAME && plain.includes(word));
  }
}
