// Lists one assessment's files in their order, each with its own settings, and sends them unnamed.
import { say, showDrags } from "../common/dom.js";
import { CHANGED, nameKey } from "../names/key.js";
import { matchFile } from "../uploads/matching.js";
import { send } from "../uploads/send.js";

const byId = (id) => document.getElementById(id);
const [form, input, list] = ["assessment", "files", "chosen"].map(byId);
const rules = JSON.parse(byId("upload-rules").textContent);
const { athlete } = form.elements;
const fileOf = new WeakMap(); // by its row
const files = () => [...list.children].map((row) => fileOf.get(row));

function add(chosen) {
  const isListed = (file) =>
    files().some((each) => each.name === file.name && each.lastModified === file.lastModified);
  // Browsers differ in the order they give.
  chosen.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  for (const file of chosen.filter((each) => !isListed(each))) {
    const row = byId("file-row").content.firstElementChild.cloneNode(true);
    row.querySelector(".file-name").textContent = file.name;
    fileOf.set(row, file);
    list.append(row);
  }
  say(byId("problem"), "");
  if (!athlete.value && named().length === 1) athlete.value = named()[0].id;
  doubt();
}

function named({ orMaybe = false } = {}) {
  const found = files().map((file) => matchFile(file.name, rules.athletes, nameKey()));
  return [...new Set(found.map((each) => each.athlete ?? (orMaybe && each.maybe)).filter(Boolean))];
}

function doubt() {
  const others = named({ orMaybe: true }).filter((each) => each.id !== athlete.value);
  const whose = others.map((each) => each.pseudonym).join(" and ");
  say(byId("doubt"), whose && `A file's name points to ${whose}. Check whose recording it is.`);
}

function rearrange({ target }) {
  const row = target.closest("button")?.closest("li");
  if (!row) return;
  // The neighbour moves, so that the button keeps the focus.
  if (target.value === "up") row.after(row.previousElementSibling);
  if (target.value === "down") row.before(row.nextElementSibling);
  if (target.value === "remove") row.remove();
  doubt();
}

function mark(errors) {
  for (const field of form.querySelectorAll("[name]")) {
    field.ariaInvalid = field.name in errors;
    if (field.name in errors) field.closest("details")?.setAttribute("open", "");
  }
}

async function submit() {
  const bytes = files().reduce((sum, file) => sum + file.size, 0);
  if (!files().length) throw new Error("Choose the recording's file or files first.");
  if (bytes > rules.maxBytes) throw new Error(rules.tooLarge);
  const typed = new FormData(form);
  const fields = Object.fromEntries([...typed.keys()].map((name) => [name, typed.getAll(name)]));
  const bar = Object.assign(byId("sent"), { max: bytes || 1, value: 0, hidden: false });
  const unnamed = files().map((file) => [file, "recording"]);
  return send(fields, unnamed, (sent) => (bar.value = sent));
}

showDrags(input);
input.addEventListener("change", () => {
  add([...input.files]);
  input.value = "";
});
list.addEventListener("click", rearrange);
athlete.addEventListener("change", doubt);
addEventListener(CHANGED, doubt);
addEventListener("beforeunload", (event) => byId("send").disabled && event.preventDefault());
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  byId("send").disabled = true;
  const receipt = await submit().catch((error) => {
    say(byId("problem"), error.message);
    mark(error.cause ?? {});
    byId("sent").hidden = true;
  });
  byId("send").disabled = false;
  if (receipt) location.assign(receipt.location);
});
