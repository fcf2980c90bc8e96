// The import page. Nothing is sent until the preview is accepted, and then no name.
import { counted, say, showDrags } from "../common/dom.js";
import { drawRows, offerColumns } from "./preview.js";
import { dateOrder, missingColumns, readRows, sentColumns } from "./rows.js";
import { CHANGED, downloadKey, keep, nameKey } from "../names/key.js";
import { inWords, readDate } from "../tables/dates.js";
import { layOut, likeliest } from "../tables/headings.js";
import { readSheets } from "../tables/read.js";

const byId = (id) => document.getElementById(id);
const rules = JSON.parse(byId("import-rules").textContent);
const radios = [...byId("order").querySelectorAll("input")];

let tables = [];
let table = null;
let rows = [];

async function load(file) {
  table = null;
  byId("preview").hidden = true;
  say(byId("problem"), "");
  if (!file) return;
  try {
    tables = (await readSheets(file)).map((sheet) => layOut(sheet, rules.columns));
  } catch (error) {
    return say(byId("problem"), error.message);
  }
  byId("sheet").replaceChildren(...tables.map(({ name }, at) => new Option(name, at)));
  byId("sheets").hidden = tables.length < 2;
  choose(likeliest(tables));
}

function choose(chosen) {
  if (chosen.rows.length > rules.maxRows) {
    return say(byId("problem"), `There are over ${rules.maxRows} rows. Import them in parts.`);
  }
  table = chosen;
  byId("sheet").value = tables.indexOf(table);
  const isBareList = !table.headings.length && table.rows.every(({ cells }) => cells.length === 1);
  if (rules.enrols && isBareList) table.places.name = 0;
  for (const { key } of rules.columns) offerColumns(byId(`place-${key}`), table, key);
  for (const radio of radios) radio.checked = false;
  byId("columns").open = missingColumns(table, rules).length > 0;
  read();
}

function read() {
  if (!table) return;
  const { order, doubtful } = dateOrder(table, rules);
  ask(doubtful);
  const settled = order ?? radios.find((radio) => radio.checked)?.value;
  const missing = missingColumns(table, rules);
  rows = missing.length || !settled ? [] : readRows(table, rules, nameKey(), settled);
  say(
    byId("caution"),
    missing.length ? `Choose the column for: ${missing.join("; ")}.` : cautions(),
  );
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
  const mayDouble = rules.enrols && unnamed && rows.some((row) => row.name && !row.athlete);
  return [
    mayDouble
      ? `The roster has ${counted(unnamed, "athlete")} with no name in this tab. ` +
        "Load your name key first, or anyone marked New who is among them will be added twice."
      : "",
    table.guessedEncoding ? "If accents look wrong, save the file as CSV UTF-8 or xlsx." : "",
  ]
    .join(" ")
    .trim();
}

const sound = () => rows.filter(({ errors }) => !errors.length);

function draw() {
  const [good, bad] = [sound().length, rows.length - sound().length];
  const grid = byId("preview").querySelector("table");
  drawRows(grid, sentColumns(table, rules), rows, rules);
  grid.parentElement.hidden = !rows.length;
  byId("tally").textContent = rows.length ? `${good} ready, ${bad} with errors` : "";
  byId("left-out").textContent = bad ? `${counted(bad, "row")} with errors will be left out.` : "";
  byId("import").textContent = good ? `Import ${counted(good, "row")}` : "Import";
  byId("import").disabled = !good;
  byId("preview").hidden = false;
}

async function submit() {
  const sent = sound();
  byId("import").disabled = true;
  say(byId("problem"), "");
  const answer = await fetch(location.pathname, {
    method: "POST",
    headers: {
      "Content-Type": "application/json",
      "X-CSRFToken": document.querySelector("[name=csrfmiddlewaretoken]").value,
    },
    body: JSON.stringify(sent.map(({ values }) => values)),
  })
    .then((response) => response.json())
    .catch(() => ({}));
  if (answer.saved) return finish(sent, answer.saved);
  for (const [at, message] of Object.entries(answer.errors ?? {})) sent[at].errors.push(message);
  const why = answer.errors
    ? "Nothing was imported, because more rows have errors. Mend them, or import the rest."
    : "The server did not answer. Reload the page, and see what was saved before trying again.";
  say(byId("problem"), why);
  draw();
}

function finish(sent, saved) {
  const added = saved.filter((each) => each.is_new).length;
  const skipped = rows.filter(({ errors }) => errors.length).map(({ number }) => number);
  table = null;
  byId("source").hidden = byId("preview").hidden = true;
  byId("done").hidden = false;
  byId("done").querySelector("h2").textContent = `${added} added, ${saved.length - added} updated`;
  say(byId("skipped"), skipped.length ? `Rows left out: ${skipped.join(", ")}.` : "");
  byId("done").focus();
  const isName = ({ name, athlete }) =>
    name && name !== athlete?.pseudonym && name !== athlete?.externalId;
  const named = sent.flatMap((row, at) => (isName(row) ? [[saved[at].pseudonym, row.name]] : []));
  if (!rules.enrols || !named.length) return;
  keep(new Map([...nameKey(), ...named]));
  downloadKey();
  byId("key-advice").hidden = byId("key-again").hidden = false;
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
for (const { key } of rules.columns) {
  byId(`place-${key}`).addEventListener("change", ({ target }) => {
    if (target.value) table.places[key] = Number(target.value);
    else delete table.places[key];
    read();
  });
}
byId("order").addEventListener("change", read);
byId("import").addEventListener("click", submit);
byId("key-again").addEventListener("click", downloadKey);
addEventListener(CHANGED, read);
