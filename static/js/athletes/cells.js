// One cell as the value to send and the words to show. What cannot be read is never sent.
import { inWords, readDate } from "../tables/dates.js";
import { folded } from "../tables/words.js";

const NOTHING = /^([-–—?]*|n\/?a|#n\/a|null|nan|none|unknown|not known|tbc|tbd)$/i;
const MINUTES = /^(\d{1,3}(?:[.,]\d+)?(?:e\+?0?\d)?)(?: ?\+ ?(\d+))? ?(['’′]|min\w*\.?)?$/i;
const MOST_CHOICES_LISTED = 12;

export const isBlank = (text) => NOTHING.test(text);

const READERS = {
  date(text, _, context) {
    const date = readDate(text, context);
    if (!date) throw new Error("is not a date. Write it as 2025-09-30, or check the day and month");
    return [date, inWords(date)];
  },
  minutes(text) {
    if (/^(dnp|unused( sub)?)$/i.test(text)) return ["0"];
    const match = text.normalize("NFKC").match(MINUTES);
    const minutes = match && parseFloat(match[1].replace(",", ".")) + Number(match[2] ?? 0);
    // A spreadsheet keeps a time such as 1:30 as a fraction of a day.
    if (!match || (minutes > 0 && minutes < 1)) throw new Error("is not a number of minutes");
    return [String(Math.round(minutes))];
  },
  choice(text, { choices }) {
    const wanted = folded(text.replace(/ (strain|tear|injury)$/i, "").replace(/\.0$/, ""));
    const options = Object.entries(choices);
    const found = options.find(([, spellings]) =>
      spellings.some((each) => folded(each) === wanted),
    );
    if (found) return [found[0], found[1][0]];
    const labels = options.map(([, [label]]) => label.toLowerCase());
    throw new Error(
      labels.length > MOST_CHOICES_LISTED
        ? "is not known. Write hamstring, adductor, soleus, other, or a muscle's full name"
        : `is not one of ${labels.join(", ")}`,
    );
  },
  code(text, _, { people }) {
    if (!/^[A-Z][A-Z\d]{2,4}$/.test(text) || people.nameWords.has(folded(text))) {
      throw new Error("is not a code of three to five capitals or digits");
    }
    return [text];
  },
  id(text, _, { people }) {
    if (!/\d/.test(text) || people.holdsPartOfName(text)) {
      throw new Error("may give a name away. An id needs a digit and no part of a name");
    }
    if (/^\d[.,]\d+e\+?\d+$/i.test(text)) throw new Error("was rounded by a spreadsheet");
    return [text];
  },
  label(text, _, { people }) {
    if (people.holdsWholeName(text)) throw new Error("holds an athlete's name");
    return [text];
  },
};

/** Gives { value, shown }, or throws what is wrong with the text. */
export function readCell(text, column, context) {
  if (isBlank(text)) {
    if (column.required) throw new Error(`${column.title} is missing.`);
    return { value: "", shown: "" };
  }
  try {
    const [value, shown = value] = READERS[column.holds](text, column, context);
    return { value, shown };
  } catch (error) {
    throw new Error(`${column.title}: “${text}” ${error.message}.`);
  }
}
