// Sending the rows. Any answer may be lost, so sending them again must do no harm.
import { downloadKey, keep, nameKey } from "../names/key.js";

const LOST =
  "No answer came, so the rows may not be saved. Press Import again: nothing is added twice.";
const SIGNED_OUT = "You are signed out. Sign in from another tab, then press Import again.";

let downloaded = ""; // the key as it last went to the disk

/** Gives { saved } or { errors }, each by the row's position, or throws what to tell the person. */
export async function saveRows(rows, { enrols }, choices) {
  if (enrols) {
    // The key is written first, so that no athlete ever exists whose name is in no key.
    const trial = await post(rows, "?trial");
    if (trial.errors) return trial;
    rows.forEach((row, at) => {
      if (row.athlete) return;
      row.values.new_pseudonym = trial.saved[at].pseudonym;
      choices.pseudonyms.set(row.number, row.values.new_pseudonym);
    });
    addToKey(
      rows.flatMap(({ keyName }, at) => (keyName ? [[trial.saved[at].pseudonym, keyName]] : [])),
    );
  }
  return post(rows);
}

export const hasDownloadedKey = () => downloaded !== "";

function addToKey(named) {
  if (!named.length) return;
  keep(new Map([...nameKey(), ...named]));
  const key = JSON.stringify([...nameKey()]);
  if (key !== downloaded) downloadKey();
  downloaded = key;
}

async function post(rows, query = "") {
  const response = await fetch(location.pathname + query, {
    method: "POST",
    headers: {
      "Content-Type": "application/json",
      // Signing in again from another tab changes the token.
      "X-CSRFToken": document.cookie.match(/\bcsrftoken=(\w+)/)?.[1],
    },
    body: JSON.stringify(rows.map(({ values }) => values)),
  }).catch(() => null);
  if (response?.redirected || response?.status === 403) throw new Error(SIGNED_OUT);
  const answer = await response?.json().catch(() => null);
  if (!answer?.saved && !answer?.errors) throw new Error(LOST);
  return answer;
}
