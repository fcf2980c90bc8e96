// Which row holds the headings, and which column is which.
import { beforeBrackets, isRelative, splitHeading } from "./units.js";
import { folded } from "./words.js";

const TITLE_ROWS = 20;
const MOST_COLUMNS = 2000;

/** `columns` are [{ key, headings, measured_in? }], with the likeliest heading first. */
export function layOut(sheet, columns) {
  let best = { at: -1, places: {} };
  sheet.rows.slice(0, TITLE_ROWS).forEach(({ cells }, at) => {
    const places = placesIn(cells, columns);
    if (Object.keys(places).length > Object.keys(best.places).length) best = { at, places };
  });
  const headings = sheet.rows[best.at]?.cells ?? [];
  const joined = headings.join();
  const repeatsHeadings = ({ cells }) => cells[0] === headings[0] && cells.join() === joined;
  const rows = sheet.rows.slice(best.at + 1).filter((row) => !repeatsHeadings(row));
  const titles = sheet.rows.slice(0, Math.max(best.at, 0));
  return { ...sheet, titles, headings, places: best.places, rows };
}

function placesIn(cells, columns) {
  const spelt = cells.map((cell) => folded(beforeBrackets(cell)));
  const places = {};
  for (const { key, headings, measured_in: units = [] } of columns) {
    const spellingsOf = (cell, at) => {
      if (!units.length) return [spelt[at]];
      return isRelative(cell) ? [] : [spelt[at], folded(splitHeading(cell, units).name)];
    };
    const spellings = cells.slice(0, MOST_COLUMNS).map(spellingsOf);
    const placeOf = (heading) => {
      const wanted = folded(heading);
      const fits = (each) => (heading.endsWith("*") ? each.startsWith(wanted) : each === wanted);
      return spellings.findIndex((each) => each.some(fits));
    };
    const at = headings.map(placeOf).find((found) => found >= 0);
    if (at !== undefined) places[key] = at;
  }
  return places;
}

/** The sheet in which most of the columns are found. */
export function likeliest(tables) {
  const found = (table) => Object.keys(table.places).length;
  return tables.reduce((best, table) => (found(table) > found(best) ? table : best));
}
