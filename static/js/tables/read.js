// A CSV or xlsx file as sheets of text. It is read here because it may hold names.
import { readDelimited } from "./delimited.js";
import { readWorkbook } from "./workbook.js";

const MOST_MB = 5;
const SAVE_AS = "Save the table as .xlsx or CSV, without a password, and choose that file.";

/** Gives [{ name, rows: [{ number, cells }], guessedEncoding?, date1904? }], or throws why not. */
export async function readSheets(file, mostMb = MOST_MB) {
  if (file.size > mostMb * 2 ** 20) {
    throw new Error(`The file is over ${mostMb} MB. Save just the one table, or part of it.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
  const sheets = await (isZip ? readWorkbook(bytes) : readText(bytes)).catch(() => {
    throw new Error(`The file is damaged, too large unpacked, or not a table. ${SAVE_AS}`);
  });
  const filled = sheets.map(tidied).filter((sheet) => sheet.rows.length);
  if (!filled.length) throw new Error("The file is empty.");
  return filled;
}

async function readText(bytes) {
  const marked = markedEncoding(bytes);
  let text = new TextDecoder(marked ?? "utf-8").decode(bytes);
  const count = (pattern) => text.match(pattern)?.length ?? 0;
  const unread = count(/\ufffd/g);
  // One stray byte among sound accents does not make a file Windows's.
  if (!marked && unread > count(/[^\0-\x7f\ufffd]/g)) {
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  text = text.replace(/[\0\x1a]+$/, "");
  if (/[\0-\x08]/.test(text)) throw new Error("not text");
  return [{ name: "", rows: readDelimited(text), guessedEncoding: unread > 0 }];
}

function markedEncoding([first, second]) {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return first === 0xef && second === 0xbb ? "utf-8" : null;
}

function tidied(sheet) {
  const tidy = (cell = "") =>
    cell
      .normalize("NFC")
      .replace(/[\u200b\ufeff]/g, "")
      .replace(/\s+/g, " ")
      .trim()
      .replace(/^="(.*)"$/, "$1") // two ways of telling a spreadsheet that a cell is text
      .replace(/^'(?=[=+\-@\d])/, "");
  const rows = sheet.rows.map(({ number, cells }) => ({ number, cells: Array.from(cells, tidy) }));
  return { ...sheet, rows: rows.filter(({ cells }) => cells.some(Boolean)) };
}
