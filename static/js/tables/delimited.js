// CSV and its relatives, in and out.

const SEPARATORS = ["\t", ";", "|", ","]; // on a tie a comma loses: it also stands in names
const SAMPLE_CHARACTERS = 20_000;

export function readDelimited(source) {
  const text = source.replace(/\r\n?/g, "\n");
  const declared = text.match(/^"?sep=([\t;|,])"?\n/i);
  if (declared) return split(text.slice(declared[0].length), declared[1]);
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const scores = SEPARATORS.map((separator) => evenRows(split(sample, separator)));
  return split(text, SEPARATORS[scores.indexOf(Math.max(...scores))]);
}

// How many rows share the commonest width, other than a width of one.
function evenRows(rows) {
  const counts = [0];
  for (const { cells } of rows) {
    if (cells.length > 1) counts[cells.length] = (counts[cells.length] ?? 0) + 1;
  }
  return Math.max(...counts.filter(Number.isInteger));
}

function split(text, separator) {
  const end = `[${separator}\\n]|$`;
  const cell = new RegExp(`(?: *"([^"]*(?:""[^"]*)*)" *|([^${separator}\\n]*))(${end})`, "y");
  const rows = [];
  let cells = [];
  for (let ending = "\n"; ending;) {
    const match = cell.exec(text);
    cells.push(match[1]?.replaceAll('""', '"') ?? match[2]);
    ending = match[3];
    if (ending !== separator) {
      rows.push({ number: rows.length + 1, cells });
      cells = [];
    }
  }
  return rows;
}

/** CSV that Excel opens as UTF-8, and in which no cell is a formula. */
export function writeDelimited(rows) {
  const quoted = (cell) => `"${cell.replace(/^[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
  return `\ufeff${rows.map((cells) => `${cells.map(quoted).join(",")}\r\n`).join("")}`;
}
