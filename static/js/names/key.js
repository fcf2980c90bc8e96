// The name key: who each pseudonym is. It lives in this tab, and no request ever carries it.
import { element } from "../common/dom.js";
import { writeDelimited } from "../tables/delimited.js";
import { layOut, likeliest } from "../tables/headings.js";
import { readSheets } from "../tables/read.js";

export const CHANGED = "name-key-changed";
const STORED = "name-key";
const COLUMNS = [
  { key: "pseudonym", headings: ["pseudonym"] },
  { key: "name", headings: ["name", "full name", "player", "player name", "athlete"] },
];

// Pseudonyms repeat between clubs, and the next person at this computer may not be given names.
const owner = document.getElementById("names-menu")?.dataset.owner;

/** A Map from pseudonym to name, empty when no key is loaded. */
export function nameKey() {
  const stored = JSON.parse(sessionStorage.getItem(STORED));
  if (stored && stored.owner !== owner) sessionStorage.removeItem(STORED);
  return new Map(stored && stored.owner === owner ? stored.names : []);
}

export function keep(names) {
  if (names.size) sessionStorage.setItem(STORED, JSON.stringify({ owner, names: [...names] }));
  else sessionStorage.removeItem(STORED);
  dispatchEvent(new Event(CHANGED));
}

export async function readKey(file) {
  const { places, rows } = likeliest((await readSheets(file)).map((each) => layOut(each, COLUMNS)));
  const names = new Map();
  for (const { number, cells } of rows) {
    const [written, name] = [cells[places.pseudonym], cells[places.name]];
    if (!written || !name) continue;
    const pseudonym = written[0].toUpperCase() + written.slice(1).toLowerCase();
    if ((names.get(pseudonym) ?? name) !== name) {
      throw new Error(`Row ${number} gives a second name for one pseudonym. Keep the right one.`);
    }
    names.set(pseudonym, name);
  }
  if (!names.size) throw new Error("A name key has a Pseudonym column and a Name column.");
  return names;
}

export function downloadKey() {
  const text = writeDelimited([["Pseudonym", "Name"], ...nameKey()]);
  const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
  element("a", { href, download: "touchline-name-key.csv" }).click();
}
