// A file's name often holds an athlete's. Only the words that give a muscle, a side or a drill may
// leave the browser. The vocabulary comes from sessions/uploads/name_words.py.

const WORD = /[左右]|[A-Z]+(?=[A-Z][a-z])|[A-Z]?[a-z]+|[A-Z]+/g;
const SHORTEST_MUSCLE = 6; // letters; anything shorter may be a name or initials

export function safeName(name, vocabulary) {
  const words = wordsIn(name);
  const subject = new Set([
    ...inPhrases(words, vocabulary.phrases),
    ...inMuscleNames(words, vocabulary),
    ...words.flatMap((word, at) => (vocabulary.alone.includes(word) ? [at] : [])),
  ]);
  const isKept = (word, at) =>
    subject.has(at) ||
    (vocabulary.beside.includes(word) && (subject.has(at - 1) || subject.has(at + 1)));
  if (!subject.size) return "recording";
  // A dropped word leaves a mark, so that its neighbours are not taken to have stood together.
  const text = words.map((word, at) => (isKept(word, at) ? word : "x")).join(" ");
  return text.replace(/\bx( x\b)+/g, "x").replace("channel curves ", "Channel_Curves-");
}

function wordsIn(name) {
  const stem = name.replace(/\.[A-Za-z][A-Za-z0-9]{1,3}$/, "");
  const plain = stem.replaceAll("ß", "ss").normalize("NFKD").replace(/\p{M}/gu, "");
  return (plain.match(WORD) ?? []).map((word) => word.toLowerCase());
}

function* inPhrases(words, phrases) {
  const text = words.join(" ");
  for (const phrase of phrases) {
    for (const match of text.matchAll(new RegExp(`\\b(${phrase})\\b`, "g"))) {
      const first = text.slice(0, match.index).split(" ").length - 1;
      yield* match[0].split(" ").map((_, offset) => first + offset);
    }
  }
}

// Muscles named in several words, which may be cut short and in any order, but stand together.
function* inMuscleNames(words, { muscles, terms }) {
  const spells = (word, term) =>
    terms[term].some((full) => full === word || (word.length >= 3 && full.startsWith(word)));
  for (const muscle of muscles) {
    for (let at = 0; at + muscle.length <= words.length; at++) {
      const run = words.slice(at, at + muscle.length);
      const matches =
        muscle.every((term) => run.some((word) => spells(word, term))) &&
        run.every((word) => muscle.some((term) => spells(word, term)));
      if (matches && run.join("").length >= SHORTEST_MUSCLE) yield* run.map((_, i) => at + i);
    }
  }
}
