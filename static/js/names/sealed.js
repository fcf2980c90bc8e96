// The club's sealed names: unlocking them, and sending the server new ones as ciphertext.
import { csrfToken } from "../common/once.js";
import { canSeal, openName, sealAll, unwrap } from "./cipher.js";
import { forgetKeys, recallKey, rememberKey } from "./device.js";
import { keep, loadedNames } from "./loaded.js";
import { announce, converse, owner } from "./tabs.js";

const LOST = "No answer came. Reload the page to see whether it was saved.";
const REFUSED = "You are signed out, or may no longer do this. Reload the page.";
const NO_STORAGE = "This browser lets Touchline store nothing, so it cannot stay unlocked.";

const saveAt = document.getElementById("names-menu")?.dataset.save; // absent for a coach

/** `sealed` is what the server keeps, or null. While it is unlocked, `key` opens it to `names`. */
export let vault = {
  sealed: JSON.parse(document.getElementById("sealed-names")?.textContent ?? "null"),
  key: null,
  names: new Map(),
};
let turns = 0;

/** Whether a passphrase would show the names. */
export const isLocked = () => Boolean(vault.sealed && canSeal && !vault.key);

async function open({ sealed = vault.sealed, locking = false }) {
  const turn = ++turns;
  const key = sealed && canSeal && !locking ? await recallKey(sealed.id, owner) : null;
  const texts = key ? Object.entries(sealed.names).filter(([, text]) => text) : [];
  const opening = texts.map(async ([whose, text]) => [whose, await openName(key, whose, text)]);
  const names = new Map((await Promise.all(opening)).filter(([, name]) => name));
  if (turn !== turns) return; // later news has overtaken this
  vault = { sealed, key, names };
  announce();
}

const tell = converse("sealed-names", open);

/** Settles once the page knows whether it is unlocked. */
export const opened = vault.sealed ? open({}) : Promise.resolve();

function inEveryTab(news) {
  tell(news);
  return open(news);
}

/** Takes what the server now keeps. */
export const adopt = (sealed) => inEveryTab({ sealed });

export async function remember(sealed, passphrase) {
  const key = await unwrap(sealed.wrapping, passphrase);
  await rememberKey(sealed.id, owner, key).catch(() => Promise.reject(new Error(NO_STORAGE)));
}

export async function unlock(passphrase) {
  await remember(vault.sealed, passphrase);
  await inEveryTab({});
}

export const lock = () => Promise.all([forgetKeys(), inEveryTab({ locking: true })]);

/** Gives what the server then keeps, or throws what to tell the person. */
export async function post(address, body) {
  const response = await fetch(address, {
    method: "POST",
    headers: { "Content-Type": "application/json", "X-CSRFToken": csrfToken() },
    body: JSON.stringify(body),
  }).catch(() => null);
  if (response?.redirected || response?.status === 403) throw new Error(REFUSED);
  const answer = await response?.json().catch(() => null);
  if (answer?.sealed === undefined) throw new Error(answer?.error?.message ?? LOST);
  return answer.sealed;
}

/** The loaded key's [pseudonym, name] pairs that this member could seal, and that would be news. */
export function unsealedNames() {
  const { sealed, key, names } = vault;
  const isNews = ([whose, name]) => Object.hasOwn(sealed.names, whose) && names.get(whose) !== name;
  return key && saveAt ? [...loadedNames()].filter(isNews) : [];
}

/** Seals these pairs, if the names are unlocked. */
export async function saveNames(named) {
  const { sealed, key } = vault;
  if (!key) return;
  if (named.length) {
    await adopt(await post(saveAt, { seal: sealed.id, names: await sealAll(key, named) }));
  }
  dropSealed(vault.names);
}

/** Takes names that are sealed out of the loaded key, where they would outlive a correction. */
export function dropSealed(names) {
  const rest = [...loadedNames()].filter(([whose, name]) => names.get(whose) !== name);
  if (rest.length < loadedNames().size) keep(rest);
}
