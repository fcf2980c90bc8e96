// Sends the files that are added to a session or an assessment, without their names.
import { say } from "../common/dom.js";
import { nameKey } from "../names/key.js";
import { safeName } from "./file-names.js";
import { without } from "./matching.js";
import { send } from "./send.js";

const byId = (id) => document.getElementById(id);
const form = byId("add-files");
const rules = JSON.parse(byId("upload-rules").textContent);

function nameFor(file) {
  if (!rules.words) return "recording";
  return safeName(without(nameKey().get(rules.pseudonym) ?? "", file.name), rules.words);
}

async function submit() {
  const files = [...byId("files").files];
  files.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  const bytes = files.reduce((sum, file) => sum + file.size, 0);
  if (bytes > rules.maxBytes) throw new Error(rules.tooLarge);
  const bar = Object.assign(byId("sent"), { max: bytes || 1, value: 0, hidden: false });
  const renamed = files.map((file) => [file, nameFor(file)]);
  return send({}, renamed, (sent) => (bar.value = sent));
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const button = form.querySelector("button");
  button.disabled = true;
  try {
    location.assign((await submit()).location);
  } catch (error) {
    say(byId("problem"), error.message);
    byId("sent").hidden = true;
    button.disabled = false;
  }
});
