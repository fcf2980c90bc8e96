// The import page. Nothing is sent until the preview is accepted, and then no name.
import { counted, say, showDrags } from "../common/dom.js";
import { Choices } from "./choices.js";
import { drawQuestions, drawRows, isWaiting, offerColumns, questionsIn } from "./preview.js";
import {
  dateOrder,
  missingColumns,
  placeBareList,
  readRows,
  sharedColumns,
  shownColumns,
} from "./rows.js";
import { hasDownloadedKey, saveRows } from "./saving.js";
import { CHANGED, downloadKey, nameKey } from "../names/key.js";
import { inWords, readDate } from "../tables/dates.js";
import { layOut, likeliest } from "../tables/headings.js";
import { readSheets } from "../tables/read.js";

const ROWS_AT_A_TIME = 200;
const MOST_LISTED = 30;

const byId = (id) => document.getElementById(id);
const rules = JSON.parse(byId("import-rules").textContent);
const radios = [...byId("order").querySelectorAll("input")];

let tables = [];
let table = null;
let rows = [];
let choices = new Choices();
let mostShown = ROWS_AT_A_TIME;
let latest = null; // the file that was last chosen, which may not be the last to be read
let isSending = false;

async function load(file) {
  table = null;
  byId("preview").hidden = true;
  say(byId("problem"), "");
  latest = file;
  if (!file) return;
  const sheets = await readSheets(file, rules.mostMb).catch((error) => error);
  if (file !== latest) return;
  if (sheets instanceof Error) return say(byId("problem"), sheets.message);
  tables = sheets.map((sheet) => layOut(sheet, rules.columns));
  byId("sheet").replaceChildren(...tables.map(({ name }, at) => new Option(name, at)));
  byId("sheets").hidden = tables.length < 2;
  choose(likeliest(tables));
}

function choose(chosen) {
  if (chosen.rows.length > rules.maxRows) {
    const most = rules.maxRows.toLocaleString("en-GB");
    return say(byId("problem"), `There are over ${most} rows. Import them in parts.`);
  }
  table = chosen;
  byId("sheet").value = tables.indexOf(table);
  // What a word means holds for a mended table too. What was said of a row or a date may not.
  choices = Object.assign(new Choices(), { answers: choices.answers });
  mostShown = ROWS_AT_A_TIME;
  for (const input of byId("shared").querySelectorAll("input")) input.value = "";
  placeBareList(table, rules);
  for (const { key } of rules.columns) offerColumns(byId(`place-${key}`), table, key);
  for (const radio of radios) radio.checked = false;
  byId("columns").open = missingColumns(table, rules).length > 0;
  read();
}

function read() {
  if (!table || isSending) return;
  const { order, doubtful } = dateOrder(table, rules, choices);
  ask(doubtful);
  const shared = sharedColumns(table, rules).map(({ key }) => byId(`shared-${key}`));
  for (const input of byId("shared").querySelectorAll("input")) {
    input.parentElement.hidden = !shared.includes(input);
  }
  byId("shared").hidden = !shared.length;
  const settled = order ?? radios.find((radio) => radio.checked)?.value;
  const missing = missingColumns(table, rules, choices);
  rows = missing.length || !settled ? [] : readRows(table, rules, nameKey(), settled, choices);
  say(byId("caution"), missing.length ? `Still needed: ${missing.join("; ")}.` : cautions());
  draw();
}

function ask(doubtful) {
  byId("order").hidden = !doubtful;
  if (!doubtful) return;
  byId("order").querySelector("strong span").textContent = doubtful;
  for (const radio of radios) {
    const date = readDate(doubtful, { order: radio.value });
    radio.nextSibling.textContent = `${inWords(date)}: the ${radio.value} comes first`;
  }
}

function cautions() {
  const key = nameKey();
  const unnamed = rules.athletes.filter(({ pseudonym }) => !key.has(pseudonym)).length;
  const mayDouble = rules.enrols && unnamed && rows.some((row) => row.name && row.isNew);
  return [
    mayDouble
      ? `The roster has ${counted(unnamed, "athlete")} with no name in this tab. ` +
        "Load your name key first, or choose them in their rows, or they will be added twice."
      : "",
    table.rows.length ? "" : "There are no rows under the headings.",
    table.guessedEncoding ? "If accents look wrong, save the file as CSV UTF-8 or xlsx." : "",
  ]
    .join(" ")
    .trim();
}

const isReady = (row) => row.isTicked && !row.errors.length;

const withLikelyAnswers = () =>
  questionsIn(rows).filter(({ answer, likely }) => answer === undefined && likely);

function takeLikelyAnswers() {
  for (const { id, likely } of withLikelyAnswers()) choices.answers.set(id, likely);
  read();
  byId("import").focus({ preventScroll: true });
}

function draw() {
  const good = rows.filter(isReady).length;
  const unticked = rows.filter((row) => !row.isTicked).length;
  const waiting = rows.filter(isWaiting).length;
  const bad = rows.length - good - unticked - waiting;
  const key = nameKey();
  const athletes = rules.athletes
    .map((each) => ({ ...each, name: key.get(each.pseudonym) ?? "" }))
    .sort((a, b) => (a.name || a.pseudonym).localeCompare(b.name || b.pseudonym));
  const grid = byId("preview").querySelector("table");
  const focused = document.activeElement.id;
  drawQuestions(byId("questions"), questionsIn(rows));
  byId("take-likely").hidden = !withLikelyAnswers().length;
  drawRows(grid, shownColumns(table, rules, choices), rows, mostShown, { ...rules, athletes });
  byId(focused)?.focus({ preventScroll: true });
  grid.parentElement.hidden = !rows.length;
  byId("more").hidden = rows.length <= mostShown;
  const tally = [
    `${good} ready, ${bad} with errors`,
    ...(waiting ? [`${waiting} waiting for an answer`] : []),
    ...(unticked ? [`${unticked} unticked`] : []),
  ].join(", ");
  byId("tally").textContent = rows.length ? tally : "";
  const leftOut = `${counted(bad + waiting, "row")} with ${waiting ? "questions or " : ""}errors`;
  byId("left-out").textContent = bad + waiting ? `${leftOut} will be left out.` : "";
  byId("import").textContent = good ? `Import ${counted(good, "row")}` : "Import";
  byId("import").disabled = !good;
  byId("preview").hidden = false;
}

function hold(isHeld) {
  isSending = byId("source").inert = byId("preview").inert = byId("import").disabled = isHeld;
  byId("progress").hidden = !isHeld;
}

function showProgress(count, total) {
  const [bar, words] = byId("progress").children;
  if (count === undefined) bar.removeAttribute("value");
  else bar.value = count / total;
  words.textContent =
    count === undefined ? "Checking the rows…" : `${count} of ${total} rows saved`;
}

async function submit() {
  const sent = rows.filter(isReady);
  const declared = new Map(
    rows.filter((x) => x.declares).map((x) => [x.declares.test, x.declares]),
  );
  hold(true);
  say(byId("problem"), "");
  showProgress();
  byId("progress").scrollIntoView({ block: "nearest" });
  const onProgress = (count) => showProgress(count, sent.length);
  const saving = saveRows(sent, rules, choices, [...declared.values()], onProgress);
  const { saved, errors = {}, doubts = {}, count, message } = await saving.catch((why) => why);
  hold(false);
  byId("key-advice").hidden = !hasDownloadedKey();
  if (saved) return finish(sent, saved);
  for (const [at, why] of Object.entries(errors)) choices.refusals.set(sent[at].number, why);
  for (const [at, asked] of Object.entries(doubts)) {
    const earlier = choices.doubts.get(sent[at].signature) ?? [];
    const others = earlier.filter(({ key }) => !asked.some((each) => each.key === key));
    choices.doubts.set(sent[at].signature, [...others, ...asked]);
  }
  const result = count ? `Only ${counted(count, "row")} went in` : "Nothing was imported";
  const cause = Object.keys(errors).length
    ? "more rows have errors. Mend them, or import the rest"
    : "there is a question about some rows. Answer it above, and press Import again";
  say(byId("problem"), message ?? `${result}, because ${cause}.`);
  read();
}

function finish(sent, saved) {
  // A try whose answer was lost may have added them already.
  const added = saved.filter((each, at) => each.is_new || sent[at].isNew).length;
  const same = saved.filter(({ outcome }) => outcome === "unchanged").length;
  const tally = `${added} added, ${saved.length - added - same} updated`;
  const skipped = rows.filter((row) => !isReady(row) && !row.isSkipped).map((row) => row.number);
  const more = skipped.length > MOST_LISTED ? ` and ${skipped.length - MOST_LISTED} more` : "";
  const listed = skipped.slice(0, MOST_LISTED).join(", ");
  table = null;
  byId("source").hidden = byId("preview").hidden = true;
  byId("done").hidden = false;
  byId("done").querySelector("h2").textContent = same ? `${tally}, ${same} there already` : tally;
  say(byId("skipped"), listed && `Rows left out: ${listed}${more}.`);
  byId("done").focus();
}

function heed({ target }) {
  const { row, question, shared, place } = target.dataset;
  if (target.type === "checkbox") choices.ticks.set(Number(row), target.checked);
  else if (row && target.value) choices.picks.set(Number(row), target.value);
  else if (row) choices.picks.delete(Number(row));
  else if (question) choices.answers.set(question, target.value);
  else if (shared) choices.shared[shared] = target.value.trim();
  else if (place && target.value) table.places[place] = Number(target.value);
  else if (place) delete table.places[place];
  if (row) choices.refusals.delete(Number(row));
  else choices.refusals.clear();
  read();
}

showDrags(byId("table-file"));
byId("table-file").addEventListener("change", async ({ target }) => {
  await load(target.files[0]);
  target.value = ""; // so that the same file, once mended, can be chosen again
});
byId("typed").addEventListener("input", ({ target }) => {
  load(target.value.trim() && new Blob([target.value]));
});
byId("sheet").addEventListener("change", ({ target }) => choose(tables[target.value]));
byId("preview").addEventListener("change", heed);
byId("more").addEventListener("click", () => {
  mostShown += ROWS_AT_A_TIME;
  draw();
});
byId("import").addEventListener("click", submit);
byId("take-likely").addEventListener("click", takeLikelyAnswers);
byId("key-again").addEventListener("click", downloadKey);
addEventListener(CHANGED, read);
addEventListener("beforeunload", (event) => isSending && rules.batchRows && event.preventDefault());
