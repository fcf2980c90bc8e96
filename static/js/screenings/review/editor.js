// The editor on a session's page. Nothing reaches the flag or the drill book until it is saved.
import { Draft, isUnsure } from "./draft.js";
import { candidatesOf, List } from "./list.js";
import { Server } from "./server.js";
import { Timeline } from "./timeline.js";

const UNREACHED =
  "The change was not saved: the server did not answer, or you were signed out. It is still here. " +
  "Sign in again in another tab if need be, then save.";
const NEXT_SIDE = { null: "left", left: "right", right: null };
const KEYS = {
  a: "add", s: "split", m: "merge", delete: "remove", backspace: "remove", r: "rename",
  l: "leg", c: "confirm", "shift+c": "confirmAll", j: "next", k: "previous",
  "+": "zoomIn", "shift++": "zoomIn", "=": "zoomIn", "-": "zoomOut", 0: "fit",
  1: "candidate", 2: "candidate", 3: "candidate", 4: "candidate",
  "ctrl+z": "undo", "ctrl+shift+z": "redo", "ctrl+y": "redo", "ctrl+s": "save",
};

const editor = document.getElementById("review");
const part = (name) => editor.querySelector(`[data-part=${name}]`);
const { sheet, types, shortest_s } = JSON.parse(document.getElementById("review-data").textContent);
const draft = new Draft(sheet, shortest_s);
const server = new Server(editor);
const list = new List(editor, draft, types, draw);
const nameOf = (mark) => (isUnsure(mark) ? "Unsure" : list.titleOf(mark.name ?? mark.guess));
const titleOf = (mark) => (mark.side ? `${nameOf(mark)}, ${mark.side}` : nameOf(mark));
const timeline = new Timeline(editor, draft, titleOf, draw);
let sending = false;
let measuring = false;
let refused = null; // the server's answer to a change that it did not take

// Each command: whether it can be used now, and what it does.
const commands = {
  add: [() => draft.gap(), () => (draft.add(), draw(), list.focusName())],
  split: [() => draft.canSplit, () => draft.split()],
  merge: [() => draft.marks[draft.chosen + 1], () => draft.merge()],
  remove: [() => draft.mark, () => draft.remove()],
  rename: [() => draft.mark, () => list.focusName()],
  leg: [() => draft.mark, () => draft.setSide(draft.chosen, NEXT_SIDE[draft.mark.side])],
  confirm: [() => isGuessed(draft.mark), () => name(draft.mark.guess)],
  candidate: [(key) => candidate(key), (key) => name(candidate(key).name)],
  confirmAll: [() => draft.marks.some(isGuessed), () => (draft.confirmAll(), save())],
  next: [() => draft.mark, () => step(1)],
  previous: [() => draft.mark, () => step(-1)],
  undo: [
    () => draft.past.length || draft.sheet.can_undo,
    () => (draft.past.length ? draft.undo() : send({ undo: true })),
  ],
  redo: [() => draft.future.length, () => draft.redo()],
  save: [() => draft.isChanged, () => save()],
  startOver: [() => !draft.sheet.automatic, () => send({ drills: null })],
  takeTheirs: [() => refused, () => adopt(refused.sheet)],
  keepMine: [() => refused, () => send({ ...refused.change, revision: refused.sheet.revision })],
  zoomIn: [() => timeline.canZoomIn, () => timeline.zoomBy(2, centre_s())],
  zoomOut: [() => timeline.zoom > 1, () => timeline.zoomBy(0.5, centre_s())],
  fit: [() => timeline.zoom > 1, () => timeline.zoomBy(0, 0)],
};
const isGuessed = (mark) => mark?.guess && !mark.name;
const candidate = (key) => draft.mark && candidatesOf(draft.mark)[key - 1];
const name = (word) => draft.rename(draft.chosen, word);
const save = () => send({ drills: draft.words });
const isLocked = () => sending || (draft.sheet.automatic && !draft.sheet.measured);
const canRun = (command, key) => !isLocked() && commands[command][0](key);

function centre_s() {
  const { mark, cursor_s } = draft;
  return cursor_s || (mark ? (mark.start_s + mark.end_s) / 2 : 0);
}

function step(by) {
  const { order } = draft;
  draft.chosen = order.at((order.indexOf(draft.chosen) + by) % order.length);
  timeline.focusChosen();
}

function run(command, key) {
  if (!canRun(command, key)) return;
  commands[command][1](key);
  draw();
  if (!editor.contains(document.activeElement)) timeline.focusChosen();
}

async function send(change) {
  sending = true;
  const answer = await server.send({ revision: draft.sheet.revision, ...change }).catch(() => null);
  sending = false;
  if (answer && !answer.refusal) return adopt(answer.sheet);
  refused = { refusal: UNREACHED, ...answer, change };
  draw();
}

async function adopt(saved) {
  refused = null;
  measuring = true;
  draft.reset(saved);
  draw();
  const measured = await server.follow();
  if (!measured) return;
  measuring = false;
  // Edits made meanwhile stay. If someone else has saved since, saving them will say so.
  if (!draft.isChanged) draft.reset(measured);
  draw();
}

function state() {
  if (sending) return "Saving…";
  if (draft.isChanged) return "Not saved. The flag and the measures change when you save.";
  if (measuring) return "Saved. Measuring again…";
  const { marks } = draft;
  const unsure = marks.filter(isUnsure).length;
  const confirmed = `${marks.filter((mark) => mark.name).length} of ${marks.length} confirmed`;
  if (!marks.length) return "None. Drag across the timeline, or press Add, to mark one.";
  return unsure ? `${confirmed}, ${unsure} unsure` : confirmed;
}

function draw() {
  timeline.draw();
  list.draw();
  // Not `disabled`, which would drop the keyboard's focus from the button just pressed.
  for (const button of editor.querySelectorAll("[data-command]")) {
    button.ariaDisabled = !canRun(button.dataset.command);
  }
  if (part("state").textContent !== state()) part("state").textContent = state();
  part("refusal").hidden = !refused;
  part("refusal").firstElementChild.textContent = refused?.refusal ?? "";
  part("conflict").hidden = !refused?.conflict;
  editor.classList.toggle("locked", isLocked());
  for (const each of document.querySelectorAll(".follows")) each.ariaBusy = measuring;
}

editor.addEventListener("click", ({ target }) => {
  if (target.dataset.command) run(target.dataset.command);
});
for (const type of ["focusin", "click"]) {
  editor.addEventListener(type, ({ target }) => {
    const at = target.closest("[data-at]")?.dataset.at;
    if (at === undefined) return;
    draft.chosen = Number(at);
    draw();
  });
}
editor.addEventListener("keydown", (event) => {
  const held = `${event.ctrlKey || event.metaKey ? "ctrl+" : ""}${event.shiftKey ? "shift+" : ""}`;
  const command = KEYS[held + event.key.toLowerCase()];
  const isTyping = event.target.matches("select") && !held.startsWith("ctrl");
  if (!command || isTyping || event.altKey) return;
  event.preventDefault();
  run(command, event.key);
});
addEventListener("beforeunload", (event) => draft.isChanged && event.preventDefault());

draft.chosen = draft.order[0] ?? 0;
if (sheet.measured) draw();
else adopt(sheet);
