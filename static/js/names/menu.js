// The Names menu at the top of every page.
import { counted, say } from "../common/dom.js";
import { canSeal } from "./cipher.js";
import { CHANGED, downloadKey, nameKey, readKey } from "./key.js";
import { keep } from "./loaded.js";
import { isLocked, lock, opened, saveNames, unlock, unsealedNames, vault } from "./sealed.js";

const byId = (id) => document.getElementById(`names-${id}`);
const menu = byId("menu");

function draw() {
  const [known, waiting] = [nameKey().size, unsealedNames().length];
  const idle = isLocked() ? "Unlock names" : "Names";
  byId("state").textContent = known ? counted(known, "name") : idle;
  byId("save").hidden = !known;
  byId("forget").hidden = !known && !vault.key;
  byId("seal").hidden = !waiting;
  byId("seal").textContent = `Seal the loaded key's version of ${counted(waiting, "name")}`;
  if (!byId("unlock")) return;
  byId("unlock").hidden = !isLocked();
  byId("insecure").hidden = canSeal;
}

/** The menu closes after it, unless there is something to read or to choose. */
async function attempt(action) {
  say(byId("problem"), "");
  try {
    await action();
    if (!unsealedNames().length) menu.hidePopover();
  } catch (error) {
    say(byId("problem"), error.message);
  }
}

// An old key file must not undo a correction, so a name that differs waits for its button.
const sealMissing = () => saveNames(unsealedNames().filter(([whose]) => !vault.names.has(whose)));

function forget() {
  keep([]);
  if (vault.sealed) lock();
}

if (menu) {
  byId("file").addEventListener("change", async ({ target }) => {
    await attempt(async () => {
      keep(await readKey(target.files[0]));
      await opened;
      await sealMissing();
    });
    target.value = "";
  });
  byId("unlock")?.addEventListener("submit", async (event) => {
    event.preventDefault();
    const button = byId("unlock").querySelector("button");
    button.disabled = true;
    await attempt(async () => {
      await unlock(byId("passphrase").value);
      byId("unlock").reset();
      await sealMissing();
    });
    button.disabled = false;
  });
  byId("seal").addEventListener("click", () => attempt(() => saveNames(unsealedNames())));
  byId("save").addEventListener("click", downloadKey);
  byId("forget").addEventListener("click", forget);
  document.getElementById("sign-out").addEventListener("submit", forget);
  addEventListener(CHANGED, draw);
  opened.then(draw);
}
