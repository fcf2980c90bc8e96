// The upload page: sorts files by athlete, sends a session for each, and follows their analysis.
import { showContact } from "../common/contact.js";
import { counted, say, showDrags } from "../common/dom.js";
import { safeName } from "../uploads/file-names.js";
import { CHANGED, nameKey } from "../names/key.js";
import { Card, describeFile, fileRow } from "../uploads/card.js";
import { filesIn } from "../uploads/dropped.js";
import { matchFiles, without } from "../uploads/matching.js";
import { send } from "../uploads/send.js";

const POLL_MS = 1500;

const byId = (id) => document.getElementById(id);
const form = byId("upload");
const rules = JSON.parse(byId("upload-rules").textContent);
const { file: input, athlete: only, date, kind } = form.elements;

let waiting = []; // { file, path, row, match, athlete, why, picked } of each file not yet sent
const open = new Map(); // athlete's id -> the card that their waiting files are on
const sent = [];
const dropped = new Set(); // every path, so that sending some does not change whose the rest are
let screened = new Set(); // the athletes with a session on the chosen day
let sending = 0;

function add(found) {
  const isSame = (a, b) => a.path === b.path && a.file.lastModified === b.file.lastModified;
  for (const entry of found.filter((each) => !waiting.some((other) => isSame(each, other)))) {
    entry.row = fileRow(entry, {
      onAssign(athlete) {
        const named = entry.match.athlete;
        const why = named && named.id !== athlete ? pointsTo(named) : "";
        Object.assign(entry, { athlete, why, picked: true });
        arrange();
        entry.row.querySelector("select").focus();
      },
      onRemove() {
        waiting = waiting.filter((other) => other !== entry);
        arrange();
      },
    });
    waiting.push(entry);
    dropped.add(entry.path);
  }
  // Files are joined in this order, and browsers differ in the order they give.
  waiting.sort((a, b) => a.path.localeCompare(b.path, "en", { numeric: true }));
  arrange();
}

const pointsTo = (athlete) => `its name points to ${athlete.pseudonym}`;

function guess({ athlete, by, maybe, several }) {
  if (maybe && maybe.id !== only.value) {
    return { athlete: "", why: `it may be ${maybe.pseudonym}, but the name leaves a doubt` };
  }
  if (only.value && athlete && athlete.id !== only.value) {
    return { athlete: "", why: pointsTo(athlete) };
  }
  if (athlete) return { athlete: athlete.id, why: `matched by ${by}` };
  return { athlete: only.value, why: several ? "its name fits more than one athlete" : "" };
}

function arrange() {
  const matches = matchFiles([...dropped], rules.athletes, nameKey());
  for (const entry of waiting) {
    entry.match = matches.get(entry.path);
    if (!entry.picked) Object.assign(entry, guess(entry.match));
    describeFile(entry);
  }
  for (const athlete of rules.athletes) {
    const entries = waiting.filter((entry) => entry.athlete === athlete.id);
    if (!entries.length) {
      open.get(athlete.id)?.root.remove();
      open.delete(athlete.id);
      continue;
    }
    if (!open.has(athlete.id)) {
      const card = new Card(athlete, () => submit([card]));
      open.set(athlete.id, card);
      byId("cards").append(card.root);
    }
    const card = Object.assign(open.get(athlete.id), { entries });
    card.part("files").replaceChildren(...entries.map(({ row }) => row));
    card.warnOfSecond(screened.has(athlete.id) && !card.isRetryOn(date.value));
  }
  const strays = waiting.filter((entry) => !entry.athlete);
  byId("strays").hidden = !strays.length;
  byId("strays")
    .querySelector("ul")
    .replaceChildren(...strays.map(({ row }) => row));
  const ready = `${counted(waiting.length - strays.length, "file")} in ${counted(open.size, "session")}`;
  if (!waiting.some(isHeld)) say(byId("problem"), "");
  byId("summary").textContent = open.size ? ready : "";
}

async function sessionsOn(day) {
  const response = await fetch(`${rules.dayUrl}?date=${day}`);
  return (await response.json()).sessions;
}

async function checkDay() {
  const day = date.value;
  const sessions = await sessionsOn(day).catch(() => null);
  if (!sessions || day !== date.value) return;
  screened = new Set(sessions.filter((each) => !each.hasFailed).map((each) => each.athlete));
  arrange();
}

async function submit(cards) {
  if (!form.reportValidity()) return;
  await checkDay(); // a colleague may have uploaded since
  const ready = cards.filter((card) => open.get(card.athlete.id) === card && !card.awaitsConsent);
  const isAlone = !sent.length && !sending && ready[0]?.entries.length === waiting.length;
  const shared = { date: date.value, kind: kind.value };
  for (const card of ready) {
    open.delete(card.athlete.id);
    waiting = waiting.filter((entry) => !card.entries.includes(entry));
    card.lock(true, "Waiting to be sent");
  }
  arrange();
  const held = "Some files were held back. Choose whose they are, or confirm a second session.";
  say(byId("problem"), waiting.some(isHeld) ? held : "");
  sending += ready.length;
  for (const card of ready) {
    const receipt = await sendCard(card, shared);
    sending--;
    if (isAlone && receipt && !receipt.notice && !waiting.length) location.assign(receipt.location);
  }
}

const isHeld = (entry) => !entry.athlete || open.get(entry.athlete).awaitsConsent;

async function sendCard(card, shared) {
  const files = card.entries.map(({ file }) => file);
  try {
    if (files.reduce((sum, file) => sum + file.size, 0) > rules.maxBytes) {
      throw new Error(rules.tooLarge);
    }
    const fields = { ...shared, ...card.fields };
    const name = nameKey().get(card.athlete.pseudonym) ?? "";
    const renamed = files.map((file) => [file, safeName(without(name, file.name), rules.words)]);
    const receipt = await send(fields, renamed, (bytes) => card.showSent(bytes));
    card.showReceipt(receipt);
    sent.push({ card, day: receipt.date });
    return receipt;
  } catch (error) {
    card.showRefusal(error.message);
    if (error.mayBeStored) card.unanswered = { day: shared.date, files };
    open.get(card.athlete.id)?.root.remove();
    open.set(card.athlete.id, card);
    add(card.entries.map((entry) => Object.assign(entry, { picked: true })));
  }
}

async function follow() {
  const pending = sent.filter(({ card }) => card.isPending);
  for (const day of new Set(pending.map((each) => each.day))) {
    const sessions = await sessionsOn(day).catch(() => null);
    showContact(sessions ? "" : "silent");
    for (const session of sessions ?? []) {
      pending.find(({ card }) => card.sessionId === session.id)?.card.showAnalysis(session);
    }
  }
  setTimeout(follow, POLL_MS);
}

input.required = only.required = false;
only.options[0].text = "Match each file by its name";
showDrags(input);
input.addEventListener("change", () => {
  add([...input.files].map((file) => ({ file, path: file.name })));
  input.value = "";
});
input.addEventListener("drop", async (event) => {
  const entries = [...event.dataTransfer.items].map((item) => item.webkitGetAsEntry());
  if (!entries.some((entry) => entry?.isDirectory)) return;
  event.preventDefault();
  add(await filesIn(entries.filter(Boolean)));
});
only.addEventListener("change", arrange);
date.addEventListener("change", checkDay);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (waiting.length) submit([...open.values()]);
  else say(byId("problem"), "Choose the recordings' files first.");
});
addEventListener(CHANGED, arrange);
addEventListener("beforeunload", (event) => sending && event.preventDefault());
checkDay();
follow();
