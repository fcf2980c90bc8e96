// One cell as the value to send and the words to show. What cannot be read is never sent.
import { fromUtc, hasOffset, inWords, readDate, readTime } from "../tables/dates.js";
import { folded } from "../tables/words.js";
import { squadIn } from "./squads.js";

const NOTHING = /^([-–—?]*|n\/?a|#n\/a|null|nan|none|unknown|not known|tba|tbc|tbd)$/i;
const MINUTES = /^(\d{1,3}(?:[.,]\d+)?(?:e\+?0?\d)?)(?: ?\+ ?(\d+))? ?(['’′]|min\w*\.?)?$/i;

class Unreadable extends Error {}

export const isBlank = (text) => NOTHING.test(text);

// By what a column holds. Each gives [value, shown?], or throws the end of a sentence.
const READERS = {
  date(text, _, context) {
    let date = readDate(text, context);
    if (!date)
      throw new Unreadable("is not a date. Write it as 2025-09-30, or check the day and month");
    if (context.utcTime !== undefined && !hasOffset(text)) date = localDate(date, text, context);
    return [date, inWords(date)];
  },
  minutes(text) {
    if (/^(dnp|unused( sub)?)$/i.test(text)) return ["0"];
    const match = text.normalize("NFKC").match(MINUTES);
    const minutes = match && parseFloat(match[1].replace(",", ".")) + Number(match[2] ?? 0);
    // A spreadsheet keeps a time such as 1:30 as a fraction of a day.
    if (!match || (minutes > 0 && minutes < 1)) throw new Unreadable("is not a number of minutes");
    return [String(Math.round(minutes))];
  },
  choice(text, { title, choices }, { ask }) {
    const wanted = folded(text.replace(/\.0$/, ""));
    const options = Object.entries(choices).map(([value, [label]]) => [value, label]);
    const isWanted = ([value]) => choices[value].some((each) => folded(each) === wanted);
    const blank = "" in choices ? [] : [["", "Leave blank"]];
    const value =
      options.find(isWanted)?.[0] ?? ask({ title, text, options: [...options, ...blank] });
    return [value, choices[value]?.[0]];
  },
  squad(text, column, context) {
    const { rules, ask } = context;
    const known = squadIn(text, rules);
    if (known !== undefined) return [known];
    READERS.label(text, column, context);
    const isClubWide = rules.enrols || rules.kind === "fixtures";
    const options = [
      [text, "A new squad of this name"],
      ["", isClubWide ? "The club itself, not a squad" : "The athlete's own squad"],
      ...rules.squads.map((each) => [each, each]),
    ];
    // A roster is where squads come from. Elsewhere an unknown one may be the club or the opponent.
    return [ask({ title: column.title, text, options, usual: rules.enrols ? text : undefined })];
  },
  code(text, _, { people }) {
    if (!/^[A-Z][A-Z\d]{2,4}$/.test(text) || people.nameWords.has(folded(text))) {
      throw new Unreadable("is not a code of three to five capitals or digits");
    }
    return [text];
  },
  id(text, _, { people }) {
    if (!/\d/.test(text) || people.holdsPartOfName(text)) {
      throw new Unreadable("may give a name away. An id needs a digit and no part of a name");
    }
    if (/^\d[.,]\d+e\+?\d+$/i.test(text)) throw new Unreadable("was rounded by a spreadsheet");
    return [text];
  },
  label(text, _, { people }) {
    if (people.holdsWholeName(text)) throw new Unreadable("holds an athlete's name");
    return [text];
  },
};

// A morning's test in Sydney is on the day before in UTC. With no time, the date is all there is.
function localDate(date, text, { utcTime, timeZone }) {
  const minutes = readTime(isBlank(utcTime) ? text : utcTime);
  if (minutes !== null) return fromUtc(date, minutes, timeZone);
  if (isBlank(utcTime)) return date;
  throw new Unreadable(`is in UTC, and “${utcTime}” is not a time that settles the club's date`);
}

/** Gives { value, shown }, or throws what is wrong with the text. */
export function readCell(text, column, context) {
  if (isBlank(text) || column.blanks.some((each) => folded(each) === folded(text))) {
    if (column.required) throw new Error(`${column.title} is missing.`);
    return { value: "", shown: "" };
  }
  try {
    const [value, shown = value] = READERS[column.holds](text, column, context);
    return { value, shown };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    throw new Error(`${column.title}: “${text}” ${error.message}.`);
  }
}
