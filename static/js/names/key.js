// The name key: who each pseudonym is, from a loaded file and from the sealed names.
import { element } from "../common/dom.js";
import { writeDelimited } from "../tables/delimited.js";
import { layOut, likeliest } from "../tables/headings.js";
import { readSheets } from "../tables/read.js";
import { loadedNames } from "./loaded.js";
import { vault } from "./sealed.js";

export { CHANGED } from "./tabs.js";

const COLUMNS = [
  { key: "pseudonym", headings: ["pseudonym"] },
  { key: "name", headings: ["name", "full name", "player", "player name", "athlete"] },
];

/** A Map from pseudonym to name, empty when none is known. A sealed name outranks a file's. */
export const nameKey = () => new Map([...loadedNames(), ...vault.names]);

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

export const downloadKey = () => downloadNames(nameKey());

export function downloadNames(names) {
  const text = writeDelimited([["Pseudonym", "Name"], ...names]);
  const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
  element("a", { href, download: "touchline-name-key.csv" }).click();
}
