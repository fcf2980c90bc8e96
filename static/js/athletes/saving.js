// Sending the rows. Any answer may be lost, so sending them again must do no harm.
import { downloadNames, nameKey } from "../names/key.js";
import { keep, loadedNames } from "../names/loaded.js";
import { isLocked, saveNames } from "../names/sealed.js";

const LOST =
  "No answer came, so the rows may not be saved. Press Import again: nothing is added twice.";
const SIGNED_OUT = "You are signed out. Sign in from another tab, then press Import again.";
const LOCKED =
  "Unlock the names first, under Names at the top of the page, so that these are sealed too.";

let downloaded = ""; // the key as it last went to the disk

/**
 * Gives { saved } or { errors, doubts }, each by the row's position, or throws what to tell the
 * person. `declared` are said of no athlete. `onProgress` is told how many rows have been saved.
 */
export async function saveRows(rows, { enrols, batchRows }, choices, declared, onProgress) {
  if (batchRows) return saveInBatches(rows, batchRows, declared, onProgress);
  if (enrols) {
    if (isLocked() && rows.some(({ keyName }) => keyName)) throw new Error(LOCKED);
    // The key is written first, so that no athlete ever exists whose name is in no key.
    const trial = await post(rows, "?trial");
    if (trial.errors) return trial;
    rows.forEach((row, at) => {
      if (row.athlete) return;
      row.values.new_pseudonym = trial.saved[at].pseudonym;
      choices.pseudonyms.set(row.number, row.values.new_pseudonym);
    });
    const named = rows.flatMap(({ keyName }, at) =>
      keyName ? [[trial.saved[at].pseudonym, keyName]] : [],
    );
    addToKey(named);
    const answer = await post(rows);
    if (answer.saved) await saveNames(named).catch(notSealed);
    return answer;
  }
  return post(rows);
}

async function saveInBatches(rows, size, declared, onProgress) {
  const trial = await post(rows, "?trial");
  if (trial.errors) return trial;
  if (declared.length) {
    const { errors } = await post(declared.map((values) => ({ values })));
    if (errors) throw new Error(Object.values(errors)[0]);
  }
  const saved = [];
  const batches = inBatches(rows, size);
  let count = 0;
  for (const batch of batches) {
    onProgress(count);
    const answer = await post(
      batch.map((at) => rows[at]),
      batch === batches.at(-1) ? "" : "?part",
    );
    if (answer.errors) {
      const inTable = (found) =>
        Object.fromEntries(Object.entries(found).map(([at, each]) => [batch[at], each]));
      return { errors: inTable(answer.errors), doubts: inTable(answer.doubts), count };
    }
    batch.forEach((at, place) => (saved[at] = answer.saved[place]));
    count += batch.length;
  }
  return { saved };
}

// The rows' positions. An athlete's day is never split, since its rows are weighed together.
function inBatches(rows, size) {
  const days = rows.map(({ values }) => `${values.athlete} ${values.date}`);
  const order = [...days.keys()].sort((a, b) => (days[a] > days[b]) - (days[a] < days[b]));
  const batches = [[]];
  for (const at of order) {
    const batch = batches.at(-1);
    if (batch.length >= size && days[batch.at(-1)] !== days[at]) batches.push([at]);
    else batch.push(at);
  }
  return batches;
}

export const hasDownloadedKey = () => downloaded !== "";

function addToKey(named) {
  if (!named.length) return;
  keep(new Map([...loadedNames(), ...named]));
  const names = new Map([...nameKey(), ...named]);
  const key = JSON.stringify([...names]);
  if (key !== downloaded) downloadNames(names);
  downloaded = key;
}

function notSealed({ message }) {
  throw new Error(
    `The athletes were saved, but their names may not be sealed. ${message} ` +
      "The downloaded key has the names, and loading it seals them.",
  );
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
