// The visible sheets of an xlsx file. A date stays the count of days that Excel keeps.
import { openZip } from "./zip.js";

const MAX_COLUMNS = 200;

const all = (node, tag) => Array.from(node?.getElementsByTagNameNS("*", tag) ?? []);
const textOf = (node) =>
  all(node, "t")
    .filter((run) => run.parentNode.localName !== "rPh") // a guide to pronunciation
    .map((run) => run.textContent.replace(/_x000[9AD]_/g, " "))
    .join("");

export async function readWorkbook(bytes) {
  const unzip = openZip(bytes);
  const xml = async (path) => {
    const text = await unzip(path);
    const parsed = text && new DOMParser().parseFromString(text, "application/xml");
    if (all(parsed, "parsererror").length) throw new Error("not XML");
    return parsed;
  };
  const book = await xml("xl/workbook.xml");
  if (!book) throw new Error("not a workbook");
  const links = all(await xml("xl/_rels/workbook.xml.rels"), "Relationship");
  const strings = all(await xml("xl/sharedStrings.xml"), "si").map(textOf);
  const date1904 = ["1", "true"].includes(all(book, "workbookPr")[0]?.getAttribute("date1904"));

  const sheets = [];
  for (const sheet of all(book, "sheet")) {
    if (/hidden/i.test(sheet.getAttribute("state") ?? "")) continue;
    const id = Array.from(sheet.attributes).find(({ localName }) => localName === "id").value;
    const target = links.find((link) => link.getAttribute("Id") === id).getAttribute("Target");
    const page = await xml(target.startsWith("/") ? target.slice(1) : `xl/${target}`);
    sheets.push({ name: sheet.getAttribute("name"), rows: rowsOf(page, strings), date1904 });
  }
  return sheets;
}

function rowsOf(page, strings) {
  let number = 0;
  const rows = all(page, "row").map((row) => {
    number = Number(row.getAttribute("r")) || number + 1;
    const cells = [];
    for (const cell of all(row, "c")) {
      const column = cell.hasAttribute("r") ? place(cell.getAttribute("r")).column : cells.length;
      if (column < MAX_COLUMNS) cells[column] = valueOf(cell, strings);
    }
    return { number, cells };
  });
  // A date or a squad is often merged down beside the rows that share it.
  const positions = new Map(rows.map((row, at) => [row.number, at]));
  for (const merge of all(page, "mergeCell")) {
    const [first, last = first] = merge.getAttribute("ref").split(":").map(place);
    const top = positions.get(first.row);
    for (let at = top + 1; rows[at]?.number <= last.row && first.column < MAX_COLUMNS; at++) {
      rows[at].cells[first.column] = rows[top].cells[first.column];
    }
  }
  return rows;
}

function valueOf(cell, strings) {
  const value = all(cell, "v")[0]?.textContent ?? "";
  const type = cell.getAttribute("t");
  if (type === "s") return strings[value];
  return type === "inlineStr" ? textOf(cell) : value;
}

function place(reference) {
  const [, letters, row] = reference.match(/([A-Z]+)(\d+)/);
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { column: column - 1, row: Number(row) };
}
