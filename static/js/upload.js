// Sends the upload form without the files' names, showing progress and keeping the files on error.
import { safeName } from "./file-names.js";

const form = document.getElementById("upload");
if (form) enhance(form, JSON.parse(document.getElementById("upload-rules").textContent));

function enhance(form, rules) {
  const input = form.elements.file;
  const button = form.querySelector("button");
  const [chosen, problem, sent] = ["chosen", "problem", "sent"].map((id) =>
    document.getElementById(id),
  );
  // Files are joined in this order, and browsers differ in the order they give.
  const files = () =>
    [...input.files].sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  const tooLarge = () => files().reduce((sum, file) => sum + file.size, 0) > rules.maxBytes;

  function settle(message) {
    problem.textContent = message;
    problem.hidden = !message;
    sent.hidden = true;
    button.disabled = false;
  }

  for (const type of ["dragenter", "dragleave", "drop"]) {
    input.addEventListener(type, () => {
      input.parentElement.classList.toggle("over", type === "dragenter");
    });
  }
  input.addEventListener("change", () => {
    chosen.replaceChildren(...files().map(listed));
    settle(tooLarge() ? rules.tooLarge : "");
  });
  addEventListener("pageshow", () => settle(""));

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (tooLarge()) return settle(rules.tooLarge);
    const body = new FormData(form);
    body.delete("file");
    for (const file of files()) body.append("file", file, safeName(file.name, rules.words));
    settle("");
    button.disabled = true;
    sent.hidden = false;

    const request = new XMLHttpRequest(); // fetch does not report an upload's progress
    request.open("POST", location.pathname);
    request.setRequestHeader("Accept", "application/json");
    request.responseType = "json";
    request.upload.onprogress = ({ loaded, total }) => (sent.value = loaded / total);
    request.onerror = () => settle("The upload was cut off. Check the connection and try again.");
    request.onload = () => {
      if (request.response?.location) location.assign(request.response.location);
      else settle(explain(form, request));
    };
    request.send(body);
  });
}

function explain(form, { response, status }) {
  if (response?.errors) {
    const label = (name) => form.querySelector(`[for="id_${name}"]`)?.firstChild.data.trim();
    return Object.entries(response.errors)
      .map(([name, messages]) => [label(name), messages.join(" ")].filter(Boolean).join(": "))
      .join(" ");
  }
  if (response?.error) return response.error.message;
  if (status === 200 || status === 403) return "You are signed out. Reload the page to sign in.";
  return `The server did not take the upload (status ${status}). Nothing was saved; try again.`;
}

function listed(file) {
  const item = document.createElement("li");
  const size = Object.assign(document.createElement("span"), { className: "muted" });
  size.textContent =
    file.size < 2 ** 20
      ? `${Math.ceil(file.size / 2 ** 10)} KB`
      : `${(file.size / 2 ** 20).toFixed(1)} MB`;
  item.append(file.name, size);
  return item;
}
