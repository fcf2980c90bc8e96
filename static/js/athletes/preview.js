// The rows as they were understood, those that need a look first, and the questions about them.
import { element } from "../common/dom.js";
import { LEAVE_OUT, NEW, WAITING } from "./choices.js";
import { hasAthletes } from "./rows.js";

const MOST_COLUMNS = 200;
const MOST_QUESTIONS = 60; // more than this, and the wrong column was chosen
const UNANSWERED = "unanswered";

// A row that was mended keeps its place, so that it does not jump from under the pointer.
const needsLook = (row) => row.errors.length > 0 || row.notes.length > 0 || row.wasPicked;
/** Whether nothing is wrong with it but a question that has not been answered yet. */
export const isWaiting = (row) => row.isTicked && row.errors.join() === WAITING;
const urgency = (row) => (row.isSkipped ? -1 : Number(needsLook(row) && !isWaiting(row)));

/** Draws the first `most` rows. Each control has data-row, and an id that outlasts a redraw. */
export function drawRows(table, columns, rows, most, roster) {
  const about = hasAthletes(roster) ? ["In the table", "Athlete"] : [];
  const whose = (row) => [row.name || row.pseudonym || row.id, picker(row, roster)];
  const titles = ["Row", ...about, ...columns.map(({ title }) => title)];
  table.tHead.replaceChildren(element("tr", {}, ...titles.map((each) => element("th", {}, each))));
  const shown = rows.toSorted((a, b) => urgency(b) - urgency(a)).slice(0, most);
  table.tBodies[0].replaceChildren(
    ...shown.flatMap((row) => {
      const isFaulty = row.isTicked && row.errors.length > 0 && !isWaiting(row);
      const className = isFaulty ? "faulty" : row.isTicked ? "" : "unticked";
      const line = element(
        "tr",
        { className },
        element("th", { scope: "row" }, element("label", {}, tick(row), String(row.number))),
        ...(about.length ? whose(row) : []).map((each) => element("td", {}, each)),
        ...columns.map(({ key }) => element("td", {}, row.shown[key] ?? "")),
      );
      const remarks = (isFaulty ? row.errors : row.notes).join(" ");
      if (!remarks) return [line];
      const cells = [element("td"), element("td", { colSpan: titles.length - 1 }, remarks)];
      const kind = isFaulty ? "faulty fault" : className;
      return [line, element("tr", { className: `${kind} remark` }, ...cells)];
    }),
  );
}

function tick({ number, isTicked }) {
  const box = element("input", { type: "checkbox", id: `tick-${number}`, checked: isTicked });
  box.ariaLabel = `Include row ${number}`;
  box.dataset.row = number;
  return box;
}

function picker({ number, athlete, candidates, isNew }, { athletes, enrols }) {
  const option = ({ id, name, pseudonym, squad }) =>
    new Option([name, pseudonym, squad].filter(Boolean).join(" · "), id);
  const group = (label, people) =>
    people.length ? [element("optgroup", { label }, ...people.map(option))] : [];
  const select = element(
    "select",
    { id: `pick-${number}`, ariaLabel: `Athlete of row ${number}` },
    new Option("Choose…", ""),
    ...(enrols ? [new Option("New athlete", NEW)] : []),
    ...group("Likely", candidates),
    ...group("Roster", athletes),
  );
  select.value = athlete?.id ?? (isNew ? NEW : "");
  select.dataset.row = number;
  return select;
}

export function questionsIn(rows) {
  const asked = rows.flatMap((row) => row.questions);
  return [...new Map(asked.map((each) => [each.id, each])).values()].slice(0, MOST_QUESTIONS);
}

export function drawQuestions(list, questions) {
  list.parentElement.hidden = !questions.length;
  list.replaceChildren(
    ...questions.map(({ id, title, text, label: asked, options, answer, likely, why }) => {
      const select = element(
        "select",
        { id: `ask-${id}` },
        Object.assign(new Option("Choose…", UNANSWERED), { disabled: true }),
        ...options.map(([value, label]) => new Option(label, value)),
        new Option("Leave these rows out", LEAVE_OUT),
      );
      select.value = answer ?? UNANSWERED;
      select.dataset.question = id;
      const label = element("label", { htmlFor: select.id }, asked ?? `${title}: “${text}”`);
      const offered = answer === undefined && options.find(([value]) => value === likely);
      const hint = offered ? `Likely: ${offered[1]}` : why;
      const help = hint ? [element("div", { className: "help" }, hint)] : [];
      return element("div", { className: "field" }, label, select, ...help);
    }),
  );
}

export function offerColumns(select, table, key) {
  const width = table.rows.reduce(
    (most, { cells }) => Math.max(most, cells.length),
    table.headings.length,
  );
  const title = (at) => table.headings[at] || `Column ${at + 1}: ${table.rows[0]?.cells[at] ?? ""}`;
  const options = Array.from(
    { length: Math.min(width, MOST_COLUMNS) },
    (_, at) => new Option(title(at), at),
  );
  select.replaceChildren(new Option("Not in the table", ""), ...options);
  select.value = table.places[key] ?? "";
}
