// A table's rows split in two: `values`, which may be sent, and the name, which stays here.
import { orderOf } from "../tables/dates.js";
import { folded } from "../tables/words.js";
import { isBlank, readCell } from "./cells.js";
import { nameIn, People } from "./people.js";

const PERSONAL = ["name", "pseudonym"];

const placed = (table, { columns }) => columns.filter(({ key }) => key in table.places);
const isPerson = ({ holds }) => holds === "id" || PERSONAL.includes(holds);

/** The columns whose values go to the server. Outside a roster an id only finds the athlete. */
export const sentColumns = (table, rules) =>
  placed(table, rules).filter((each) => !isPerson(each) || (rules.enrols && each.holds === "id"));

export function missingColumns(table, rules) {
  const missing = rules.columns.filter(({ key, required }) => required && !(key in table.places));
  const person = placed(table, rules).some(isPerson) ? [] : ["Name, pseudonym or id"];
  return [...person, ...missing.map(({ title }) => title)];
}

export function dateOrder(table, rules) {
  const places = placed(table, rules).flatMap(({ key, holds }) =>
    holds === "date" ? [table.places[key]] : [],
  );
  return orderOf(table.rows.flatMap(({ cells }) => places.map((at) => cells[at] ?? "")));
}

/** Gives [{ number, name, athlete, values, shown, errors }]. */
export function readRows(table, rules, key, order) {
  const places = Object.entries(table.places);
  const texts = table.rows.map(({ cells }) =>
    Object.fromEntries(places.map(([column, at]) => [column, cells[at] ?? ""])),
  );
  const names = texts.map((text) => (isBlank(nameIn(text)) ? "" : nameIn(text)));
  const people = new People(rules.athletes, key, names);
  const context = { people, order, timeZone: rules.timeZone, date1904: table.date1904 };
  const columns = sentColumns(table, rules);
  const firstSeen = new Map();

  return table.rows.map(({ number, cells }, at) => {
    const row = { number, name: names[at], values: {}, shown: {}, errors: [] };
    const attempt = (step) => {
      try {
        step();
      } catch (error) {
        row.errors.push(error.message);
      }
    };
    if (table.headings.length && cells.slice(table.headings.length).some(Boolean)) {
      row.errors.push("There are more cells than headings. Put quotes round one with a comma.");
    }
    attempt(() => identify(row, texts[at], people, rules, key));
    for (const column of columns) {
      attempt(() => {
        const cell = readCell(texts[at][column.key], column, context);
        [row.values[column.key], row.shown[column.key]] = [cell.value, cell.shown];
      });
    }
    const { athlete, external_id: id, date, group, muscle, side } = row.values;
    const subject = [athlete || id || folded(row.name), date, group, muscle, side].join();
    if (row.errors.length) return row;
    if (firstSeen.has(subject)) row.errors.push(`This repeats row ${firstSeen.get(subject)}.`);
    else firstSeen.set(subject, number);
    return row;
  });
}

function identify(row, { pseudonym = "", external_id = "" }, people, { enrols }, key) {
  const id = isBlank(external_id) ? "" : external_id;
  if (!folded(row.name) && !pseudonym && !id) throw new Error("No athlete is given.");
  if (/^totals?\b/i.test(row.name)) throw new Error("This is a total, not an athlete.");
  row.athlete = people.find({ name: row.name, pseudonym, id }, { bySurname: !enrols });
  if (row.athlete) row.values.athlete = row.athlete.id;
  else if (!enrols) {
    const remedy = key.size ? "Check the spelling." : "To match names, load the name key first.";
    throw new Error(`Nobody on the roster fits. ${remedy}`);
  }
}
