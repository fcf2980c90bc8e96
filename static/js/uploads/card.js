// One athlete's files on the upload page, from chosen to flagged.
import { say } from "../common/dom.js";

const copyOf = (id) => document.getElementById(id).content.firstElementChild.cloneNode(true);

export function fileRow(entry, { onAssign, onRemove }) {
  const row = copyOf("file-row");
  const [picker, remove] = row.querySelectorAll("select, button");
  row.querySelector(".file-name").textContent = entry.path;
  picker.ariaLabel = `Whose is ${entry.path}`;
  remove.ariaLabel = `Remove ${entry.path}`;
  picker.addEventListener("change", () => onAssign(picker.value));
  remove.addEventListener("click", onRemove);
  return row;
}

export function describeFile({ row, file, athlete, why }) {
  const size =
    file.size < 2 ** 20
      ? `${Math.ceil(file.size / 2 ** 10)} KB`
      : `${(file.size / 2 ** 20).toFixed(1)} MB`;
  row.querySelector("small").textContent = [size, why].filter(Boolean).join(" · ");
  row.querySelector("select").value = athlete;
}

export class Card {
  entries = [];
  sessionId = null; // once the server has it
  root = copyOf("session-card");

  constructor(athlete, onRetry) {
    this.athlete = athlete;
    this.part("title").textContent = athlete.pseudonym;
    this.root.ariaLabel = athlete.pseudonym;
    this.part("retry").addEventListener("click", onRetry);
  }

  part(name) {
    return this.root.querySelector(`[data-part=${name}]`);
  }

  get fields() {
    const [soreness, note] = [this.part("soreness").value, this.part("note").value];
    return { athlete: this.athlete.id, soreness, note };
  }

  get awaitsConsent() {
    return !this.part("second").hidden && !this.part("second").querySelector("input").checked;
  }

  warnOfSecond(isSecond) {
    this.part("second").hidden = !isSecond;
    if (!isSecond) this.part("second").querySelector("input").checked = false;
  }

  lock(locked, state) {
    this.root.classList.toggle("locked", locked);
    for (const each of this.root.querySelectorAll("input, select, button")) each.disabled = locked;
    for (const bar of this.root.querySelectorAll("progress")) bar.hidden = !locked;
    this.part("retry").hidden = true;
    this.part("state").textContent = state;
    say(this.part("problem"), "");
  }

  showSent(bytes) {
    this.part("state").textContent = "Sending";
    for (const { file, row } of this.entries) {
      row.querySelector("progress").value = bytes > 0 ? Math.min(bytes / (file.size || 1), 1) : 0;
      bytes -= file.size;
    }
  }

  showRefusal(message) {
    this.lock(false, "Not sent");
    this.part("retry").hidden = false;
    say(this.part("problem"), message);
  }

  showReceipt({ id, location, notice }) {
    this.sessionId = id;
    this.isPending = !notice;
    for (const bar of this.root.querySelectorAll("progress")) bar.hidden = true;
    this.part("state").textContent = notice ? "Uploaded before" : "Stored";
    Object.assign(this.part("open"), { href: location, hidden: false });
    this.warnOfSecond(false);
    say(this.part("warning"), notice ?? "");
  }

  showAnalysis({ isPending, state, step, flagHtml, message, answerUrl, warnings }) {
    this.isPending = isPending;
    Object.assign(this.part("stages"), { value: step, hidden: !isPending });
    this.part("state").innerHTML = flagHtml;
    this.part("state").append(state);
    if (answerUrl) Object.assign(this.part("open"), { href: answerUrl, textContent: "Answer" });
    say(this.part("problem"), this.#named(message));
    say(this.part("warning"), this.#named(warnings.join(" ")));
  }

  /** The server knows a file only by its place, and keeps one of two that are the same. */
  #named(text) {
    return text.replace(/\bFile (\d+) of (\d+)\b/g, (whole, number, count) =>
      Number(count) === this.entries.length ? `“${this.entries[number - 1].file.name}”` : whole,
    );
  }
}
