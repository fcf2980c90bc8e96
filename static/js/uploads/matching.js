// Whose recording a file is, from its name and folders. In doubt it is nobody's.
import { As, Names, tokensOf } from "../names/match.js";
import { folded, wordsOf } from "../tables/words.js";

const SHORTEST_SURNAME = 3;
const SHORTEST_BARE_NUMBER = 5; // digits; a shorter one may be a date or a take
const BEFORE_A_NUMBER = ["id", "player", "athlete"];
const FEWEST_SHARING = 3; // athletes; a word beside so many surnames is nobody's first name
const SIDES = ["l", "r"];
// Any other word beside a surname may be the first name of someone who is not in the key.
const ORDINARY = new Set(
  wordsOf(`emg semg ecg md take trial test rep reps set run part session screening screen recording
    record export raw data copy final new again retest pre post am pm rehab baseline match training
    channel curves left right lt rt both leg legs drill drills adductor adductors add squeeze
    hamstring hamstrings ham claw hip extension flexion sitting seated bent knee soleus calf raise
    raises glute bridge prone curl curls nordic iso mvc biceps femoris semitendinosus long longus
    gait walk jump balance lift`),
);
// Next to a surname, Jan or April may be a first name.
const MONTHS = new Set(
  wordsOf(`jan feb mar apr may jun jul aug sep sept oct nov dec january february march april june
    july august september october november december`),
);

/**
 * Judges files together, because the others tell an athlete's folder from the morning's. Gives a
 * Map from each path to { athlete, by } when it is sure, { maybe } with the one athlete to check,
 * { several: true }, or {}.
 */
export function matchFiles(paths, athletes, key) {
  const names = new Names(
    athletes.map((athlete) => ({ ...athlete, athlete, name: key.get(athlete.pseudonym) ?? "" })),
  );
  const places = new Map(); // the path of each file and folder -> what its own name says
  for (const path of paths) {
    for (const place of placesOn(path).filter((each) => !places.has(each))) {
      const text = place.split("/").at(-1);
      const stem = place === path ? text.replace(/\.\w{2,4}$/, "") : text;
      const tokens = tokensOf(stem);
      places.set(place, { stem, tokens, mentions: names.mentions(tokens) });
    }
  }
  const shared = sharedWords([...places.values()]);
  const isOrdinary = (word) => ORDINARY.has(word) || shared.has(word) || /^\d/.test(word);
  const clues = new Map([...places].map(([at, each]) => [at, clueIn(each, athletes, isOrdinary)]));
  const folders = new Set(paths.flatMap((path) => placesOn(path).slice(0, -1)));
  const weighed = new Map([...folders].map((each) => [each, folderClue(each, clues, paths)]));
  return new Map(
    paths.map((path) => [
      path,
      verdict(placesOn(path).map((at) => weighed.get(at) ?? clues.get(at))),
    ]),
  );
}

export const matchFile = (path, athletes, key) => matchFiles([path], athletes, key).get(path);

/** A surname such as Bridge would otherwise be sent, and taken for a drill. */
export function without(name, fileName) {
  const words = wordsOf(name).filter((word) => word.length >= SHORTEST_SURNAME);
  const unlessName = (word) => (words.includes(folded(word)) ? "x" : word);
  return fileName.replace(/\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}+/gu, unlessName);
}

const placesOn = (path) => path.split("/").map((_, at, parts) => parts.slice(0, at + 1).join("/"));
const parentOf = (place) => place.slice(0, place.lastIndexOf("/") + 1);
const distinct = (items) => [...new Set(items)];
const NO_CLUE = { athletes: [] };

// Such as the opponent, or the club, in the name of every file.
function sharedWords(places) {
  const beside = new Map();
  for (const { tokens, mentions } of places) {
    tokens.forEach(({ word }, at) => {
      const others = mentions.filter(({ from, to }) => at < from || at >= to);
      if (!beside.has(word)) beside.set(word, new Set());
      for (const { as, to } of others) {
        if (as === As.SURNAME) beside.get(word).add(tokens[to - 1].word);
      }
    });
  }
  const isShared = ([word, surnames]) => word.length > 1 && surnames.size >= FEWEST_SHARING;
  return new Set([...beside].filter(isShared).map(([word]) => word));
}

/** Gives { athletes, by?, isPartial?, unknown? } for one name. Without `by` it is only a hint. */
function clueIn({ stem, tokens, mentions }, athletes, isOrdinary) {
  const whose = (found) => distinct(found.map(({ person }) => person.athlete));
  const full = mentions.filter(({ as }) => as === As.PSEUDONYM || as === As.FULL);
  const withId = athletes.filter(({ externalId }) => holdsId(stem, externalId));
  const coded = [...whose(full.filter(({ as }) => as === As.PSEUDONYM)), ...withId];
  if (full.length || withId.length) {
    // A pseudonym or an id tells namesakes apart.
    const isNamesake = (one) =>
      one.as === As.FULL &&
      full.some(({ from, person }) => from === one.from && coded.includes(person.athlete));
    const named = whose(full.filter((each) => !isNamesake(each)));
    const by = withId.length ? "id" : coded.length ? As.PSEUDONYM : As.FULL;
    return { athletes: distinct([...coded, ...named]), by };
  }

  const wordsIn = ({ from, to }) => tokens.slice(from, to).map(({ word }) => word);
  const parts = mentions.filter(
    (each) =>
      wordsIn(each).join("").length >= SHORTEST_SURNAME &&
      !wordsIn(each).every((word) => isOrdinary(word) || MONTHS.has(word)),
  );
  const isExplained = ({ word }, at) =>
    isOrdinary(word) ||
    parts.some(({ from, to }) => from <= at && at < to) ||
    ((SIDES.includes(word) || MONTHS.has(word)) &&
      !parts.some(({ from, to }) => at === from - 1 || at === to));
  // In Faro_L the letter may be an initial or a leg.
  const isTelling = (each) =>
    [As.SINGLE, As.SHORT, As.INITIAL, As.SURNAME].includes(each.as) &&
    !wordsIn(each).some((word) => SIDES.includes(word));
  const unknown = tokens.filter((each, at) => !isExplained(each, at)).map(({ word }) => word);
  const by = unknown.length ? undefined : parts.find(isTelling)?.as;
  return { athletes: whose(parts), by, isPartial: true, unknown };
}

const surely = ({ athletes, by }) => (by && athletes.length === 1 ? athletes : []);

function folderClue(folder, clues, paths) {
  const clue = clues.get(folder);
  if (!clue.athletes.length) return clue;
  const namedIn = (test) =>
    distinct([...clues].flatMap(([place, each]) => (test(place) ? surely(each) : [])));
  const isInside = (place) => place.startsWith(`${folder}/`);
  if (namedIn(isInside).length > 1) return NO_CLUE;
  if (!clue.isPartial) return clue;
  // Part of a name may be the opponent or the ground, unless the athletes have a folder each.
  const doubts = clue.unknown.length ? clue.athletes : []; // it may be a namesake's folder
  if (paths.every(isInside)) return { ...NO_CLUE, doubts };
  const isSibling = (place) => parentOf(place) === parentOf(folder) && !paths.includes(place);
  // A word that only this folder's files have may be the name of someone who is not in the key.
  const unknownIn = (some) => some.flatMap((path) => clues.get(path).unknown ?? []);
  const elsewhere = unknownIn(paths.filter((path) => !isInside(path)));
  const holdsStranger = unknownIn(paths.filter(isInside)).some((word) => !elsewhere.includes(word));
  if (clue.by && namedIn(isSibling).length > 1 && !holdsStranger) return clue;
  return { athletes: clue.athletes, givesWay: true, doubts };
}

/** From the clues on one path, the file's own last. */
function verdict(clues) {
  const own = clues.at(-1);
  const sure = clues.findLast((each) => surely(each).length);
  const isOutweighed = (each) => sure && (each.givesWay || (!each.by && each !== own));
  const heeded = clues.filter((each) => each.athletes.length && !isOutweighed(each));
  const athletes = distinct(heeded.flatMap((each) => each.athletes));
  // Of two who share a surname, a folder may say which.
  const fitting = athletes.filter((one) => heeded.every((each) => each.athletes.includes(one)));
  if (fitting.length !== 1) return athletes.length ? { several: true } : {};
  const isNamesake = sure?.isPartial && clues.some((each) => each.doubts?.includes(fitting[0]));
  const isInDoubt = !sure || isNamesake || (own.athletes.length && !own.by);
  return isInDoubt ? { maybe: fitting[0] } : { athlete: fitting[0], by: sure.by };
}

function holdsId(stem, id) {
  const parts = wordsOf(id);
  if (!parts.length) return false;
  const isShortNumber =
    /^\d+$/.test(parts.join("")) && parts.join("").length < SHORTEST_BARE_NUMBER;
  const before = isShortNumber ? `(${BEFORE_A_NUMBER.join("|")})[^\\p{L}\\p{N}]*` : "";
  // It must stand alone: D1 is not in MD1, nor P1 in P12.
  const alone = `(?<![\\p{L}\\p{N}])${before}${parts.join("[-_ .]?")}(?![\\p{L}\\p{N}])`;
  const text = isShortNumber
    ? tokensOf(stem)
        .map(({ word }) => word)
        .join(" ")
    : stem;
  return new RegExp(alone, "iu").test(text);
}
