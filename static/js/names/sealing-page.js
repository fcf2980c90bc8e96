// The page on which a medical lead seals the names, changes the passphrase or turns sealing off.
import { counted, say } from "../common/dom.js";
import { canSeal, newDataKey, sealAll, unwrap, wrap } from "./cipher.js";
import { forgetKeys } from "./device.js";
import { CHANGED, downloadKey, nameKey } from "./key.js";
import { keep } from "./loaded.js";
import { adopt, dropSealed, opened, post, remember, vault } from "./sealed.js";

const SHORTEST_PASSPHRASE = 15;

const byId = (id) => document.getElementById(id);
const part = (form, name) => form.querySelector(`[data-part=${name}]`);
const { iterations, roster } = JSON.parse(byId("sealing-rules").textContent);
const drawnFor = vault.sealed?.wrapping.wrappedKey;

const everyone = () => new Set([...roster, ...Object.keys(vault.sealed?.names ?? {})]);

function namesToSeal() {
  const athletes = everyone();
  return [...nameKey()].filter(([whose]) => athletes.has(whose));
}

function draw() {
  if (vault.sealed?.wrapping.wrappedKey !== drawnFor) return location.reload();
  const [known, athletes] = [namesToSeal().length, counted(everyone().size, "athlete")];
  byId("known").textContent =
    `This browser knows the names of ${known} of the ${athletes}. ` +
    (known < everyone().size ? "To add more, load the name key under Names, above." : "");
  if (!vault.sealed) return;
  const sealed = Object.entries(vault.sealed.names).filter(([, text]) => text);
  byId("coverage").textContent = `Names are sealed for ${sealed.length} of the ${athletes}.`;
  const names = nameKey();
  const lost = sealed.filter(([whose]) => !names.has(whose)).length;
  for (const tick of document.querySelectorAll("[data-part=loss]")) {
    tick.required = lost > 0;
    tick.parentElement.hidden = !lost;
    tick.nextElementSibling.textContent = `Lose ${counted(lost, "sealed name")} that this browser does not know`;
  }
}

function newPassphrase(form) {
  const passphrase = part(form, "new").value;
  if ([...passphrase.trim()].length < SHORTEST_PASSPHRASE) {
    throw new Error(`A passphrase has at least ${SHORTEST_PASSPHRASE} characters.`);
  }
  if (passphrase !== part(form, "again").value) throw new Error("The two passphrases differ.");
  return passphrase;
}

// Each sends its change, and gives what the server then keeps.
const ACTIONS = {
  async seal(form, send) {
    const [passphrase, named, key] = [newPassphrase(form), namesToSeal(), await newDataKey()];
    const wrapping = await wrap(key, passphrase, iterations);
    const sealed = await send({ wrapping, names: await sealAll(key, named) });
    await remember(sealed, passphrase);
    dropSealed(new Map(named));
    return sealed;
  },
  async change(form, send) {
    const passphrase = newPassphrase(form);
    const key = await unwrap(vault.sealed.wrapping, part(form, "old").value, { toRewrap: true });
    return send({ wrapping: await wrap(key, passphrase, iterations) });
  },
  async unseal(_, send) {
    // The key is written first, so that a lost answer loses no name.
    if (nameKey().size) downloadKey();
    keep(nameKey());
    const sealed = await send({});
    await forgetKeys();
    return sealed;
  },
};

for (const form of document.querySelectorAll("main form")) {
  const [button, problem] = [form.querySelector("button"), form.querySelector("[role=alert]")];
  button.disabled = !canSeal && form.id !== "unseal";
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const seen = vault.sealed?.version ?? "";
    const send = (body) => post(form.dataset.address, { seen, ...body });
    button.disabled = true;
    say(problem, "");
    try {
      await adopt(await ACTIONS[form.id](form, send));
    } catch (error) {
      say(problem, error.message);
      button.disabled = false;
    }
  });
}
byId("insecure").hidden = canSeal;
addEventListener(CHANGED, draw);
opened.then(draw);
