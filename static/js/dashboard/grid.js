// The morning grid. A cell's `defaultValue` is what the server is known to hold.

import { counted, element } from "../common/dom.js";
import { wordsOf } from "../tables/words.js";
import { moveByKey } from "./keys.js";
import { Outbox } from "./outbox.js";
import { showChange } from "./usual.js";

const grid = document.getElementById("morning");
const [saving, find] = ["saving", "find"].map((id) => document.getElementById(id));
const outbox = new Outbox(showSaving);
const sent = new Map(); // cell -> the value that is on its way
const problems = new Map(); // cell -> the line that says why it was not saved
let answers = 0;
let answersAtPoll = 0;
let showsAll = false;

const cellsOf = (root) => [...root.querySelectorAll("[data-cell]")];
const cellIn = (row, key) => cellsOf(row).find((each) => each.dataset.cell === key);
const isUnsaved = (input) => sent.has(input) || input.value.trim() !== input.defaultValue;

function save(input, confirmed = false) {
  const value = input.value.trim();
  dismiss(input);
  if (value === (sent.get(input) ?? input.defaultValue)) return;
  const { save: address, kind } = input.closest("tbody").dataset;
  const entry = { date: grid.dataset.date, kind, cell: input.dataset.cell, value, confirmed };
  sent.set(input, value);
  input.classList.add("sending");
  outbox.send(
    address,
    () => ({ ...entry, seen: input.defaultValue }),
    (answer) => settle(input, value, answer),
  );
}

function settle(input, value, answer) {
  answers += 1;
  if ("saved" in answer) {
    const typed = input.value;
    input.defaultValue = answer.saved;
    if (typed.trim() === value) input.value = answer.saved;
    else input.value = typed;
  }
  if (sent.get(input) !== value) return; // a later entry is behind it
  sent.delete(input);
  input.classList.remove("sending");
  if (answer.refusal) explain(input, value, answer);
}

function explain(input, value, { refusal, stored, isDoubt }) {
  const choice = (words, action) =>
    element("button", { className: "button small", onclick: action }, words);
  const back = () => restore(input, stored ?? input.defaultValue);
  const replace = () => {
    input.defaultValue = stored;
    input.value = value;
    save(input);
  };
  const choices =
    stored === undefined
      ? [isDoubt ? choice(`${value} is right`, () => save(input, true)) : "", choice("Undo", back)]
      : [choice("Keep theirs", back), choice(value ? `Put ${value} in its place` : "Clear it", replace)];
  const words = element("span", { role: "alert" }, `Not saved: ${input.ariaLabel}. ${refusal}`);
  const cell = element("td", { colSpan: input.closest("tr").cells.length });
  cell.append(element("div", { className: "actions" }, words, ...choices));
  dismiss(input);
  problems.set(input, element("tr", { className: "problem" }, cell));
  input.closest("tbody").append(problems.get(input));
  input.ariaInvalid = "true";
}

function dismiss(input) {
  problems.get(input)?.remove();
  problems.delete(input);
  input.ariaInvalid = null;
  showSaving();
}

function restore(input, value) {
  input.value = input.defaultValue = value;
  dismiss(input);
  showChange(input, grid.dataset);
}

function showSaving() {
  const unsaved = problems.size + (outbox.isStalled ? sent.size : 0);
  saving.classList.toggle("failing", unsaved > 0);
  if (unsaved) {
    const advice = outbox.isStalled ? " Keep this page open: it keeps trying." : "";
    saving.textContent = `${counted(unsaved, "number")} not saved.${advice}`;
  } else saving.textContent = outbox.waiting ? "Saving…" : answers ? "All saved" : "";
}

/** Takes in colleagues' numbers and new flags, and leaves alone whatever is being typed. */
function merge(fresh) {
  for (const part of fresh.querySelectorAll("[data-redrawn]")) {
    const old = document.getElementById(part.id);
    if (old && old.drawnFrom !== part.innerHTML) old.innerHTML = old.drawnFrom = part.innerHTML;
  }
  for (const row of grid.querySelectorAll("tbody")) {
    const theirs = fresh.getElementById(row.id);
    if (!theirs) continue;
    Object.assign(row.dataset, theirs.dataset);
    for (const label of theirs.querySelectorAll(".other-pains label")) {
      if (!cellIn(row, label.control.dataset.cell)) row.querySelector("[data-other-pain]").before(label.cloneNode(true));
    }
    for (const input of cellsOf(row).filter((each) => !isUnsaved(each))) {
      const stored = cellIn(theirs, input.dataset.cell)?.value ?? "";
      if (stored !== input.defaultValue) restore(input, stored);
      if (!stored && input !== document.activeElement) input.closest("label")?.remove();
    }
  }
  showRows();
}

function showRows() {
  const rows = [...grid.querySelectorAll("tbody")];
  const wanted = wordsOf(find.value);
  showsAll ||= !rows.some((row) => "expected" in row.dataset);
  for (const row of rows) {
    const words = wordsOf(row.querySelector("th").textContent).join(" ");
    const isListed = showsAll || "expected" in row.dataset || cellsOf(row).some(isUnsaved);
    row.hidden = wanted.length ? !wanted.every((each) => words.includes(each)) : !isListed;
  }
  document.getElementById("grid-rest").hidden = rows.length && (showsAll || wanted.length);
}

function draw() {
  showRows();
  for (const input of cellsOf(grid)) if (input.value) showChange(input, grid.dataset);
}

const layoutOf = (root) =>
  [...root.querySelectorAll("tbody, td > [data-cell]")].map((x) => x.id || x.dataset.cell).join();

function followColleagues() {
  // The page's day must not change under its user at midnight.
  grid.addEventListener("htmx:configRequest", ({ detail }) => {
    const address = new URL(detail.path, location.href);
    address.searchParams.set("date", grid.dataset.date);
    detail.path = address.pathname + address.search;
    answersAtPoll = answers;
  });
  grid.addEventListener("htmx:beforeSwap", ({ detail }) => {
    if (!detail.shouldSwap) return;
    const fresh = new DOMParser().parseFromString(detail.serverResponse, "text/html");
    const isBusy = cellsOf(grid).some((x) => isUnsaved(x) || x === document.activeElement);
    const isAlike = layoutOf(fresh) === layoutOf(grid);
    const isCurrent = answers === answersAtPoll;
    // New rows or columns wait until nobody is typing.
    detail.shouldSwap = isCurrent && !isAlike && !isBusy && !grid.parentElement.querySelector(":popover-open");
    if (detail.shouldSwap || !isCurrent) return;
    merge(fresh);
    if (isAlike) detail.target.setAttribute("hx-headers", fresh.body.firstChild.getAttribute("hx-headers"));
  });
  grid.addEventListener("htmx:afterSettle", draw);
}

function askForOtherPain(row) {
  const form = document.getElementById("other-pain");
  form.reset();
  form.querySelector("h2").textContent = `Other pain: ${row.querySelector("th a").textContent}`;
  form.onsubmit = (event) => {
    event.preventDefault();
    const { region, side, when, score } = form.elements;
    const key = `pain:${side.value}:${when.value}:${region.value}`;
    const add = row.querySelector("[data-other-pain]");
    if (!cellIn(row, key)) {
      const place = `${side.value} ${region.selectedOptions[0].text} ${when.selectedOptions[0].text}`;
      const words = place.trim().toLowerCase().replace(/^./, (first) => first.toUpperCase());
      const input = element("input", { inputMode: "decimal", ariaLabel: words });
      input.dataset.cell = key;
      add.before(element("label", {}, input, element("span", {}, words)));
    }
    const input = cellIn(row, key);
    input.value = score.value;
    showChange(input, grid.dataset);
    save(input);
    form.hidePopover();
    add.focus();
  };
  form.showPopover();
  form.elements.region.focus();
}

function onCell(type, listener) {
  grid.addEventListener(type, (event) => event.target.matches("[data-cell]") && listener(event.target, event));
}

if (grid) {
  onCell("input", (input) => showChange(input, grid.dataset));
  onCell("change", (input) => save(input));
  onCell("focusin", (input) => {
    input.select();
    for (const each of cellsOf(input.closest("tbody"))) showChange(each, grid.dataset);
  });
  onCell("keydown", (input, event) => {
    if (event.key === "Escape" && !sent.has(input)) restore(input, input.defaultValue);
    if (event.key === "Enter") save(input);
    moveByKey(event);
  });
  grid.addEventListener("click", ({ target }) => {
    if (target.matches("[data-other-pain]")) askForOtherPain(target.closest("tbody"));
    if (target.id === "show-all") (showsAll = true), showRows();
  });
  find.addEventListener("input", showRows);
  find.addEventListener("keydown", ({ key }) => {
    if (key === "Enter") grid.querySelector("tbody:not([hidden]) [data-cell]")?.focus();
  });
  // A tablet that is put to sleep never leaves the cell.
  document.addEventListener("visibilitychange", () => {
    if (document.hidden && document.activeElement.matches("[data-cell]")) save(document.activeElement);
  });
  addEventListener("beforeunload", (event) => {
    if (cellsOf(grid).some(isUnsaved)) event.preventDefault();
  });
  followColleagues();

  const asked = document.getElementById(`row-${new URLSearchParams(location.search).get("athlete")}`);
  showsAll = Boolean(asked && !("expected" in asked.dataset));
  draw();
  asked?.querySelector("[data-cell]").focus();
}
