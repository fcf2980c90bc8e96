// Dates as people and spreadsheets write them.
import { folded, wordsOf } from "./words.js";

const DAY_MS = 86_400_000;
const LANGUAGES = ["en", "es", "pt", "fr", "de", "it", "nl"];
const MONTHS = LANGUAGES.flatMap((language) => {
  const format = new Intl.DateTimeFormat(language, { month: "long", timeZone: "UTC" });
  return Array.from({ length: 12 }, (_, at) => [folded(format.format(Date.UTC(2001, at))), at + 1]);
});
const TIME = /[T ,]+\d{1,2}:\d\d.*$/i;
const TIME_OF_DAY = /(?:^|[T ,])(\d{1,2}):([0-5]\d)(?::\d\d(?:[.,]\d+)?)? ?(?:([ap])\.? ?m\b)?/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[ ,.]+/i;
const WITH_OFFSET = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d[\d:.]*(Z|[+-]\d\d:?\d\d)$/;
const YEAR_LAST = /^(\d{1,2})[-/. ]+(\d{1,2})[-/. ]+(\d{4}|\d\d)\.?$/;

const DAY_NUMBER = String.raw`\d{1,2}(?:st|nd|rd|th)?`;
const IN_A_SENTENCE = [
  String.raw`\d{4}[-/.]\d{1,2}[-/.]\d{1,2}`,
  String.raw`\d{1,2}[-/.]\d{1,2}[-/.](?:\d{4}|\d\d)`,
  String.raw`${DAY_NUMBER}[-. ]+(?:of |de )?\p{L}{3,}[-., ]+(?:de )?(?:\d{4}|\d\d(?![:.]\d))`,
  String.raw`(?<!\p{L})\p{L}{3,}\.? ${DAY_NUMBER},? \d{4}`,
].map((pattern) => new RegExp(`(?<!\\d)${pattern}(?!\\d)`, "giu"));

const bare = (text) => text.replace(TIME, "").replace(WEEKDAY, "");

/** Gives { order } when the dates settle it, or { doubtful } with one that could go either way. */
export function orderOf(texts) {
  const pairs = texts.map((text) => bare(text).match(YEAR_LAST)).filter(Boolean);
  const dayFirst = pairs.some(([, first, second]) => first > 12 && second <= 12);
  const monthFirst = pairs.some(([, first, second]) => second > 12 && first <= 12);
  if (dayFirst !== monthFirst) return { order: dayFirst ? "day" : "month" };
  const doubtful = pairs.find(([, a, b]) => a <= 12 && b <= 12 && Number(a) !== Number(b));
  return doubtful ? { doubtful: doubtful[0] } : { order: "day" };
}

/** Gives YYYY-MM-DD, or null. `order` says whether the "day" or the "month" comes first. */
export function readDate(text, { order, timeZone, date1904 }) {
  if (WITH_OFFSET.test(text)) {
    const moment = new Date(text.replace(" ", "T"));
    return isNaN(moment) ? null : dateAt(moment, timeZone);
  }
  if (/^[3-6]\d{4}([.,]\d+)?$/.test(text)) {
    const start = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
    return new Date(start + parseInt(text) * DAY_MS).toISOString().slice(0, 10);
  }
  const date = bare(text);
  let match = date.match(/^(\d{4})[-/. ]+(\d{1,2})[-/. ]+(\d{1,2})$/);
  match ??= date.match(/^(\d{4})(\d\d)(\d\d)$/);
  if (match) return checked(match[1], match[2], match[3]);
  if ((match = date.match(YEAR_LAST))) {
    const [, first, second, year] = match;
    return order === "month" ? checked(year, first, second) : checked(year, second, first);
  }
  return withMonthName(wordsOf(date));
}

/** The dates in a title such as "v Albion, 31 Aug 2025", as they are written. */
export function datesIn(text) {
  const isDate = (each) => ["day", "month"].some((order) => readDate(each, { order }));
  return IN_A_SENTENCE.flatMap((pattern) => text.match(pattern) ?? []).filter(isDate);
}

function withMonthName(words) {
  const numbers = words.filter((word) => /^\d+$/.test(word));
  const named = ([name]) => words.some((word) => word.length >= 3 && name.startsWith(word));
  const months = new Set(MONTHS.filter(named).map(([, number]) => number));
  if (numbers.length !== 2 || months.size !== 1) return null;
  const [day, year] = numbers[0].length === 4 ? numbers.reverse() : numbers;
  return checked(year, [...months][0], day);
}

function checked(year, month, day) {
  const century = year.length === 2 ? (year >= 90 ? 1900 : 2000) : 0;
  const date = new Date(Date.UTC(century + Number(year), month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === Number(day);
  return exists && [2, 4].includes(year.length) ? date.toISOString().slice(0, 10) : null;
}

/** The date in a time zone, of a date and a number of minutes after midnight in UTC. */
export const fromUtc = (date, minutes, timeZone) =>
  dateAt(Date.parse(date) + minutes * 60_000, timeZone);

/** Gives the minutes after midnight in "9:10 PM" or in a workbook's count of days, or null. */
export function readTime(text) {
  const days = text.match(/^(?:0|[3-6]\d{4})[.,](\d+)$/);
  if (days) return Math.floor(Number(`0.${days[1]}`) * 1440 + 0.001);
  const [, hour, minute, half] = text.match(TIME_OF_DAY) ?? [];
  if (!hour || hour > (half ? 12 : 23)) return null;
  return 60 * (half ? (hour % 12) + (/p/i.test(half) ? 12 : 0) : hour) + Number(minute);
}

// Making a format takes far longer than using it.
const IN_WORDS = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeZone: "UTC" });
const isoFormats = {};

function dateAt(moment, timeZone) {
  isoFormats[timeZone] ??= new Intl.DateTimeFormat("sv", { timeZone });
  return isoFormats[timeZone].format(moment);
}

export const inWords = (date) => IN_WORDS.format(new Date(date));

export const hasOffset = (text) => WITH_OFFSET.test(text);
