// The name on an athlete's form. Only its ciphertext is in a field that is sent.
import { openName, sealName } from "./cipher.js";
import { opened, vault } from "./sealed.js";
import { CHANGED } from "./tabs.js";

const typed = document.getElementById("name-typed");
const { sealed_name: ciphertext, name_for: whose, name_seal: seal } = typed.form.elements;
let key = null;
let sealedAs = ""; // the name that `ciphertext` holds

async function draw() {
  const now = vault.sealed?.id === seal.value ? vault.key : null;
  if (Boolean(now) === Boolean(key)) return;
  key = now;
  typed.value = sealedAs = key ? await openName(key, whose.value, ciphertext.value) : "";
  typed.disabled = !key;
  document.getElementById("name-locked").hidden = Boolean(key);
}

typed.addEventListener("input", () => typed.setCustomValidity(""));

// A name is sealed only once, so that a second click sends the same form as the first.
typed.form.addEventListener("submit", async (event) => {
  const name = typed.value.trim().replace(/\s+/g, " ");
  if (!key || name === sealedAs || event.defaultPrevented) return;
  event.preventDefault();
  try {
    const text = name && (await sealName(key, whose.value, name));
    if (name !== sealedAs) [ciphertext.value, sealedAs] = [text, name];
  } catch (error) {
    typed.setCustomValidity(error.message);
    return typed.reportValidity();
  }
  // A form ignores a request to submit while its last event is still being handled.
  setTimeout(() => typed.form.requestSubmit(event.submitter));
});

addEventListener(CHANGED, draw);
opened.then(draw);
