// A table's rows split in two: `values`, which may be sent, and the name, which stays here.
import { orderOf, readDate } from "../tables/dates.js";
import { folded } from "../tables/words.js";
import { isBlank, readCell } from "./cells.js";
import { Choices, LeftOut, NEW, Skipped } from "./choices.js";
import { settleForces, TEST_PARTS, testReader } from "./forces.js";
import { readInjury } from "./injuries.js";
import { dropParts, fingerprintOf, PARTS_QUESTION } from "./load.js";
import { nameIn, People } from "./people.js";
import { Quantities } from "./quantities.js";
import { squadIn } from "./squads.js";
import { titleDates, whyNobody } from "./titles.js";

const PERSONAL = ["name", "pseudonym"];
const ANY_OF = new Intl.ListFormat("en-GB", { type: "disjunction" });
const UTC = /(?<![a-z])(utc|gmt)(?![a-z]| ?[-+]\d)/i;

const isPlaced = (table, { key }) => key in table.places;
const isPerson = ({ holds }) => holds === "id" || PERSONAL.includes(holds);
/** A fixture list is about no athlete. */
export const hasAthletes = ({ columns }) => columns.some(isPerson);
const isSite = ({ holds }) => holds === "site";
const isQuantity = ({ holds }) => holds === "quantity";
const isTestPart = ({ key }) => TEST_PARTS.includes(key);

/** The columns that the table lacks, and for which one value can serve every row. */
export const sharedColumns = (table, rules) =>
  rules.columns.filter((each) => each.shareable && !isPlaced(table, each));

/** The columns whose values go to the server. Outside a roster an id only finds the athlete. */
function sentColumns(table, rules, { shared }) {
  const isGiven = (each) =>
    isPlaced(table, each) || (each.shareable && (each.required || shared[each.key]));
  const isSent = (each) => !isPerson(each) || (rules.enrols && each.holds === "id");
  return rules.columns.filter((each) => isGiven(each) && isSent(each) && each.holds !== "context");
}

/** Gives [{ key, title }] for the preview, where the columns of an injury or a test are one. */
export function shownColumns(table, rules, choices) {
  const columns = sentColumns(table, rules, choices);
  if (!columns.some(isSite)) return columns.filter((x) => x.key === "test" || !isTestPart(x));
  const others = columns.filter((each) => !isSite(each) && each.key !== "side");
  return [{ key: "site", title: "Injury" }, { key: "side", title: "Side" }, ...others];
}

/** A roster of one column is a list of names, in which a word such as Squad is only a title. */
export function placeBareList(table, rules) {
  const isTitle = (cells) => whyNobody(cells, cells[0], rules.club);
  const isBare = ({ cells }) => !cells.slice(1).some(Boolean) || isTitle(cells);
  const headings = table.headings.filter(Boolean);
  const isHeaded = headings.length > 1 || (headings.length && !isTitle(headings));
  if (!rules.enrols || isHeaded || !table.rows.every(isBare)) return;
  Object.assign(table, { rows: [...table.titles, ...table.rows], titles: [], places: { name: 0 } });
}

export function missingColumns(table, rules, { shared } = new Choices()) {
  const placed = rules.columns.filter((each) => isPlaced(table, each));
  const isInTitle = ({ holds }) => holds === "date" && titleDates(table).some((x) => x.length);
  const isSupplied = (each) => each.shareable && (shared[each.key] || isInTitle(each));
  const missing = rules.columns.filter((x) => x.required && !placed.includes(x) && !isSupplied(x));
  const measures = rules.columns.filter(isQuantity).map(({ title }) => title);
  return [
    ...(placed.some(isPerson) || !hasAthletes(rules) ? [] : ["Name, pseudonym or id"]),
    ...missing.map(({ title }) => title),
    ...(rules.columns.some(isSite) && !placed.some(isSite) ? ["Injury"] : []),
    ...(measures.length && !placed.some(isQuantity) ? [ANY_OF.format(measures)] : []),
  ];
}

const usesTitles = (table, rules, { shared }) =>
  sharedColumns(table, rules).some(({ key, holds }) => holds === "date" && !shared[key]);

export function dateOrder(table, rules, choices = new Choices()) {
  const dated = rules.columns.filter((each) => each.holds === "date" && isPlaced(table, each));
  const inCells = table.rows.flatMap(({ cells }) =>
    dated.map(({ key }) => cells[table.places[key]] ?? ""),
  );
  return orderOf([
    ...inCells,
    ...(usesTitles(table, rules, choices) ? titleDates(table).flat() : []),
  ]);
}

/**
 * Gives [{ number, name, athlete, candidates, values, shown, errors, notes, questions, isTicked }].
 * A ticked row with no errors is ready to send. `keyName` is its name, if the key should have it.
 */
export function readRows(table, rules, key, order, choices = new Choices()) {
  const dates = { order, timeZone: rules.timeZone, date1904: table.date1904 };
  const titled = usesTitles(table, rules, choices) ? titleDates(table) : [];
  const rows = table.rows.map((source, at) => startRow(source, titled[at], table, rules, choices));
  const listed = rows.filter((row) => row.name && row.isTicked);
  const people = new People(rules, key, listed);
  const columns = sentColumns(table, rules, choices);
  const context = { ...dates, rules, people, choices, hasKey: key.size > 0 };
  const spellings = spreadPicks(rows, people, choices);
  const plain = columns.filter((each) => !isSite(each) && !isQuantity(each) && !isTestPart(each));
  const isInUtc = ["date", "time"].some((key) => UTC.test(table.headings[table.places[key]] ?? ""));
  const measure = columns.some(isQuantity) && measurer(table, columns, context);
  const toRead = rows.filter((row) => {
    if (hasAthletes(rules)) identify(row, spellings, context);
    return row.isTicked || !row.isHeading;
  });

  for (const row of toRead) {
    const ask = (question) => choices.ask(question, row.questions);
    const utcTime = isInUtc && measure ? (row.texts.time ?? "") : undefined;
    for (const column of plain) {
      attempt(row, () => {
        const cell = readCell(textFor(row, column, dates), column, { ...context, ask, utcTime });
        [row.values[column.key], row.shown[column.key]] = [cell.value, cell.shown];
      });
    }
    if (columns.some(isSite)) attempt(row, () => describeInjury(row, columns, { rules, ask }));
    if (measure) measure(row, ask);
    if (rules.enrols) noteChanges(row, context);
  }
  if (rules.kind === "load") dropParts(toRead, choices);
  const firstSeen = new Map();
  for (const row of toRead) {
    if (row.mayOverlap) attempt(row, () => choices.ask(PARTS_QUESTION, row.questions));
    // A second row of forces is another attempt.
    const mayRepeat = rules.kind !== "forces" && row.isTicked && !row.errors.length;
    if (mayRepeat) refuseRepeat(row, firstSeen, context);
    if (measure) answerDoubts(row, choices);
    if (choices.refusals.has(row.number)) row.errors.push(choices.refusals.get(row.number));
  }
  return rows;
}

// Gives the function that reads a row's force or load.
function measurer(table, columns, context) {
  const measures = columns.filter(isQuantity);
  const quantities = new Quantities(table, measures);
  const readTest = context.rules.kind === "forces" && testReader(columns, context);
  return (row, ask) => {
    if (readTest) attempt(row, () => readTest(row, ask));
    if (row.isSkipped) return;
    for (const column of measures) {
      const { key } = column;
      attempt(row, () => {
        const { value, shown, unit } = quantities.read(row, column, ask);
        [row.values[key], row.shown[key], row.units[key]] = [value, shown, unit];
      });
    }
    if (readTest) attempt(row, () => settleForces(row));
    else row.values.fingerprint = fingerprintOf(row);
    if (row.isTicked && measures.every(({ key }) => row.values[key] === "")) {
      Object.assign(row, { isTicked: false, notes: [...row.notes, "Nothing was measured."] });
    }
  };
}

function answerDoubts(row, choices) {
  row.signature = JSON.stringify(row.values);
  for (const { key, subject, detail, options } of choices.doubts.get(row.signature) ?? []) {
    const question = { title: key, text: subject, label: subject, options };
    attempt(row, () => (row.values[key] = choices.ask(question, row.questions)));
    (row.isTicked && !row.values[key] ? row.errors : row.notes).unshift(detail);
  }
}

function startRow({ number, cells }, titled, table, rules, choices) {
  const placed = Object.entries(table.places).map(([key, at]) => [key, cells[at] ?? ""]);
  const texts = { ...choices.shared, ...Object.fromEntries(placed) };
  const given = (text = "") => (isBlank(text) ? "" : text);
  const [name, id, pseudonym] = [nameIn(texts), texts.external_id, texts.pseudonym].map((x) =>
    given(x),
  );
  const squad = given(texts.squad) && (squadIn(texts.squad, rules) ?? texts.squad);
  const isCoded = /\d/.test(id + pseudonym) && cells.filter(Boolean).length > 1;
  const nobody = isCoded ? "" : whyNobody(cells, name, rules.club);
  const isOverfull = table.headings.length && cells.slice(table.headings.length).some(Boolean);
  return {
    ...{ number, name, id, pseudonym, squad, texts, titled },
    ...{ values: {}, shown: {}, units: {}, questions: [] },
    isHeading: Boolean(nobody),
    isTicked: choices.ticks.get(number) ?? !nobody,
    notes: nobody ? [nobody] : [],
    errors: isOverfull
      ? ["There are more cells than headings. Put quotes round one with a comma."]
      : [],
  };
}

function attempt(row, step) {
  try {
    step();
  } catch (error) {
    if (error instanceof LeftOut) row.isTicked = false;
    if (error instanceof Skipped) row.isSkipped = true;
    const remarks = error instanceof LeftOut ? row.notes : row.errors;
    if (!remarks.includes(error.message)) remarks.push(error.message);
  }
}

function textFor({ texts, titled }, { key, holds }, dates) {
  if (!titled || holds !== "date" || texts[key]) return texts[key] ?? "";
  if (new Set(titled.map((each) => readDate(each, dates))).size > 1) {
    throw new Error("The title has more than one date. Give the date above the rows.");
  }
  return titled[0] ?? "";
}

// One choice mends a misspelling in every row. A name that fits two is chosen row by row.
function spreadPicks(rows, people, { picks }) {
  const isMisspelt = (row) =>
    !people.enrols && row.name && !row.id && !people.roster.fits(row.name).length;
  const picked = rows.filter((row) => picks.has(row.number) && isMisspelt(row));
  return new Map(picked.map((row) => [row.name, picks.get(row.number)]));
}

function identify(row, spellings, { people, choices, hasKey }) {
  const found = people.find(row);
  const pick = choices.picks.get(row.number) ?? spellings.get(row.name);
  row.athlete = pick ? people.athletes.find(({ id }) => id === pick) : found.athlete;
  row.candidates = found.candidates ?? [];
  row.wasPicked = Boolean(pick);
  if (row.athlete) {
    row.values.athlete = row.athlete.id;
    // The key knows best, whatever the name looks like.
    if (row.isHeading && !pick) Object.assign(row, { isHeading: false, notes: [] });
    row.isTicked = choices.ticks.get(row.number) ?? true;
  } else if (row.isHeading && !row.isTicked) {
    row.errors = [];
  } else if (!folded(row.name) && !row.pseudonym && !row.id) {
    row.errors.push("No athlete is given.");
  } else if (found.doubt && pick !== NEW) {
    row.errors.push(`${found.doubt} Choose who it is.`);
  } else if (!people.enrols) {
    const remedy = hasKey ? "Choose who it is." : "To match names, load the name key first.";
    row.errors.push(`Nobody on the roster fits. ${remedy}`);
  } else {
    row.isNew = true;
    const tried = choices.pseudonyms.get(row.number) ?? (!pick && people.takeAwaited(row.name));
    if (tried) row.values.new_pseudonym = tried;
  }
}

function describeInjury(row, columns, context) {
  const texts = columns.filter(isSite).map(({ key }) => row.texts[key]);
  const { values, shown, sides } = readInjury(
    texts.filter((each) => !isBlank(each)),
    context,
  );
  Object.assign(row.values, values);
  row.shown.site = shown;
  if (!sides.length) return;
  const side = sides.length > 1 ? "" : sides[0];
  if (row.shown.side && row.values.side !== side) {
    throw new Error("The injury and the Side column give different sides.");
  }
  row.values.side = side;
  row.shown.side = { left: "Left", right: "Right", "": "Both" }[side];
}

// What a roster's row would alter, since it may be a namesake's.
function noteChanges(row, { people }) {
  const { athlete, name, values } = row;
  if (people.isBetterName(name, athlete)) row.keyName = name;
  if (athlete?.squad && values.squad && values.squad !== athlete.squad) {
    row.notes.push(`Moves from ${athlete.squad}. If this is a namesake, choose New athlete.`);
  }
  if (athlete?.name && row.keyName && folded(name) !== folded(athlete.name)) {
    row.notes.push(`Replaces the name ${athlete.name} in the key.`);
  }
}

function refuseRepeat(row, firstSeen, { rules }) {
  const { values, number } = row;
  const newcomer = row.wasPicked ? number : `${folded(row.name)} in ${folded(values.squad ?? "")}`;
  const what =
    rules.kind === "load"
      ? [...Object.values(values), row.texts.title, row.texts.part]
      : rules.columns.filter(({ identifies }) => identifies).map(({ key }) => values[key]);
  const subject = [values.athlete || values.external_id || newcomer, ...what].join();
  if (!firstSeen.has(subject)) return void firstSeen.set(subject, number);
  row.errors.push(`This repeats row ${firstSeen.get(subject)}.`);
  row.isNew = false; // so that a namesake can be chosen as new
}
