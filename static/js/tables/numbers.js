// Numbers as people and spreadsheets write them, with either decimal mark.

const NUMBER = /^\+?(\d[\d.,'’ ]*?|[.,]\d+)(e[-+]?\d+)?(?: ?([^\d.,:\s].*))?$/i;
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;
// By the decimal mark.
const WELL_FORMED = {
  ".": /^(\d*|[1-9]\d{0,2}([,'’ ]\d{3})+)(\.\d*)?$/,
  ",": /^(\d*|[1-9]\d{0,2}([.'’ ]\d{3})+)(,\d*)?$/,
};

/** Gives { digits, exponent, suffix }, or null. The suffix may be a unit. */
export function splitNumber(text) {
  const [, digits, exponent = "", suffix = ""] = text.normalize("NFKC").match(NUMBER) ?? [];
  return digits && marksFor(digits).length ? { digits, exponent, suffix } : null;
}

/** Whether it could be a thousand times more or less, as 10,528 could. */
export const isEitherWay = ({ digits }) => EITHER_WAY.test(digits);

/** The decimal mark that the texts show, if they show one and only one. */
export function decimalMarkOf(texts) {
  const shown = new Set();
  for (const text of texts) {
    const marks = /[.,]/.test(text) ? marksFor(splitNumber(text)?.digits ?? "") : [];
    if (marks.length === 1) shown.add(marks[0]);
  }
  return shown.size === 1 ? [...shown][0] : undefined;
}

/** `mark` counts only for a number that could be read either way. */
export function valueOf({ digits, exponent }, mark = ".") {
  const marks = marksFor(digits);
  const [whole, fraction = ""] = digits.split(marks.length === 1 ? marks[0] : mark);
  return Number(`${whole.replace(/\D/g, "")}.${fraction}${exponent}`);
}

const marksFor = (digits) => [".", ","].filter((mark) => WELL_FORMED[mark].test(digits));
