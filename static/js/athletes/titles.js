// The rows of a table that are about nobody: titles, headings such as Goalkeepers, and totals.
import { datesIn } from "../tables/dates.js";
import { wordsOf } from "../tables/words.js";
import { isClub } from "./squads.js";

// A name may hold one of these, but is not made of them alone.
const SECTION_WORDS = new Set(
  wordsOf(`goalkeeper goalkeepers keeper keepers gk gks defender defenders defence defense midfield
    midfielder midfielders forward forwards striker strikers attack attacker attackers winger
    wingers centre center central full wing back backs fullbacks wide outfield starters starting xi
    eleven line up lineup sub subs substitute substitutes bench unused used reserves academy youth
    senior seniors first men mens women womens staff coaches trialists on out loan loans injured
    new signings and the list goal left right attacking defensive half halves management loanees
    porteros defensas centrocampistas delanteros suplentes torwart
    torhuter abwehr mittelfeld sturm angriff gardiens defenseurs milieux attaquants remplacants
    portieri difensori centrocampisti attaccanti`),
);
const TITLE =
  /\b(squads?|roster|team|teamsheet|season|players|list|medical|academy|long term|plantilla|kader|effectif|a?fc|(u|under) \d\d|20\d\d)\b/;
const TOTAL = /^((sub|grand|team) ?)?(totals?|average|mean)\b/i;
const FIXTURE = /(^| )(v|[Vv][Ss]\.?|versus|against) /;
const DAY_COUNT = /^\d{5}$/;
const DATE_LABEL = /^(match )?(date|fecha|datum|data)\b/i;

const SHORT_POSITION = /^(gk|[clr]b|[lr]wb|[cd]?[ad]?m|[lr][mw]|[cs][ft]|def|mid|fwd|[dm]f|fw)$/;

export function isPlayingPosition(text) {
  const words = wordsOf(text);
  return words.every((word) => SECTION_WORDS.has(word) || SHORT_POSITION.test(word));
}

/** Why a row seems to be about nobody, or "". `name` is what stands in the athlete's column. */
export function whyNobody(cells, name, club) {
  const filled = cells.filter(Boolean);
  if ([name, filled[0]].some((each) => TOTAL.test(each))) return "This looks like a total.";
  const text = name || (filled.length === 1 ? filled[0] : "");
  const words = wordsOf(text);
  const isSection = words.length && words.every((word) => SECTION_WORDS.has(word));
  const isTitle = TITLE.test(words.join(" ")) || text.includes(":") || isClub(text, club);
  const isDated = filled.length <= 2 && datesAmong(cells).length && (!name || datesIn(name).length);
  return isSection || isTitle || isDated ? "This looks like a heading." : "";
}

/** The dates in a title row, as they are written. */
export function datesAmong(cells) {
  const filled = cells.filter(Boolean);
  // A workbook's date is a count of days, which only its label tells from an attendance.
  const isCount = (cell, at) =>
    DAY_COUNT.test(cell) && (filled.length === 1 || DATE_LABEL.test(filled[at - 1] ?? ""));
  return filled.flatMap((cell, at) => (isCount(cell, at) ? [cell] : datesIn(cell)));
}

/** For each row, the dates in the nearest dated title above it: a sheet may hold a season. */
export function titleDates(table) {
  let dates = table.titles.flatMap(({ cells }) => datesAmong(cells));
  if (!dates.length) dates = datesIn(table.name ?? "");
  const personal = ["name", "last", "pseudonym", "external_id"].map((key) => table.places[key]);
  return table.rows.map(({ cells }) => {
    const isTitle = personal.every((at) => !cells[at] || whyNobody(cells, cells[at], ""));
    const own = isTitle ? datesAmong(cells) : [];
    const filled = cells.filter(Boolean);
    // Another match, whose date cannot be read, must not take the date of the one before.
    if (own.length || (filled.length === 1 && FIXTURE.test(filled[0]))) dates = own;
    return dates;
  });
}
