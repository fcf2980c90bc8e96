// Which row holds the headings, and which column is which.
import { folded } from "./words.js";

const TITLE_ROWS = 20;

/** `columns` are [{ key, headings }], with the likeliest heading first. */
export function layOut(sheet, columns) {
  let best = { at: -1, places: {} };
  sheet.rows.slice(0, TITLE_ROWS).forEach(({ cells }, at) => {
    const places = placesIn(cells, columns);
    if (Object.keys(places).length > Object.keys(best.places).length) best = { at, places };
  });
  const headings = sheet.rows[best.at]?.cells ?? [];
  const repeatsHeadings = ({ cells }) => cells.join() === headings.join();
  const rows = sheet.rows.slice(best.at + 1).filter((row) => !repeatsHeadings(row));
  const titles = sheet.rows.slice(0, Math.max(best.at, 0));
  return { ...sheet, titles, headings, places: best.places, rows };
}

function placesIn(cells, columns) {
  const spelt = cells.map((cell) => folded(cell.replace(/(?<=.)[([].*/, "")));
  const places = {};
  for (const { key, headings } of columns) {
    const at = headings.map((each) => spelt.indexOf(folded(each))).find((found) => found >= 0);
    if (at !== undefined) places[key] = at;
  }
  return places;
}

/** The sheet in which most of the columns are found. */
export function likeliest(tables) {
  const found = (table) => Object.keys(table.places).length;
  return tables.reduce((best, table) => (found(table) > found(best) ? table : best));
}
