// Gives each signal the choices that its role has, and sends them all as one field.
import { counted, element } from "../common/dom.js";

const DETAILS = ["side", "muscle", "unit"];
const OTHER_SIDE = { left: "right", right: "left" };

const byId = (id) => document.getElementById(id);
const form = byId("mapping");
const { roles, signals } = JSON.parse(byId("sheet").textContent);
const rows = [...form.querySelectorAll("tbody tr")];
const cell = (at, part) => rows[at].querySelector(`[data-part=${part}]`);

function menu(label, blank, options, value, onChange) {
  const items = [["", blank], ...options].map(([key, words]) => new Option(words, key));
  const select = element("select", { ariaLabel: label }, ...items);
  select.value = value ?? "";
  select.addEventListener("change", () => onChange(select.value || null));
  return select;
}

function drawRole(at) {
  const signal = signals[at];
  const options = roles.map(({ key, words }) => [key, words]);
  const choose = (role) => {
    signal.use = role && { ...signal.use, role, unit: null };
    drawDetails(at);
    count();
  };
  const select = menu(`Use of ${signal.label}`, "Not used", options, signal.use?.role, choose);
  cell(at, "role").replaceChildren(select);
  drawDetails(at);
}

function drawDetails(at) {
  const { label, unit, use } = signals[at];
  const role = roles.find(({ key }) => key === use?.role);
  const blanks = { side: "No side", muscle: "Muscle not known", unit: unit ? "As in the file" : "Unit not known" };
  rows[at].classList.toggle("unused", !role);
  for (const part of DETAILS) {
    const choose = (value) => (use[part] = value);
    const select = role?.[part].length
      ? [menu(`The ${part} of ${label}`, blanks[part], role[part], use[part], choose)]
      : [];
    cell(at, part)?.replaceChildren(...select);
  }
}

function count() {
  const used = signals.filter(({ use }) => use).length;
  byId("count").textContent = `${used} of ${counted(signals.length, "signal")} in use`;
}

function changeShown(change) {
  for (const at of [...rows.keys()].filter((at) => !rows[at].hidden && signals[at].use)) {
    signals[at].use = change(signals[at].use);
    drawRole(at);
  }
  count();
}

byId("find").addEventListener("input", ({ target }) => {
  const words = target.value.toLowerCase().split(/\s+/);
  signals.forEach(({ label }, at) => {
    rows[at].hidden = !words.every((word) => label.toLowerCase().includes(word));
  });
});
byId("find").addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
byId("leave-out").addEventListener("click", () => changeShown(() => null));
byId("swap-sides")?.addEventListener("click", () =>
  changeShown((use) => ({ ...use, side: OTHER_SIDE[use.side] ?? null })),
);
form.addEventListener("submit", () => {
  const uses = Object.fromEntries(signals.map(({ label, use }) => [label, use]));
  form.elements.uses.value = JSON.stringify(uses);
});
rows.forEach((_, at) => drawRole(at));
count();
