// The data key on this device. IndexedDB can hold a key that no script is able to read out.

const DATABASE = "sealed-names";
const KEYS = "keys";

const outcome = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function inStore(mode, ask) {
  const opening = indexedDB.open(DATABASE);
  opening.onupgradeneeded = () => opening.result.createObjectStore(KEYS);
  const database = await outcome(opening);
  const transaction = database.transaction(KEYS, mode);
  const request = ask(transaction.objectStore(KEYS));
  database.close(); // once the transaction is over
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

export const rememberKey = (seal, owner, key) =>
  inStore("readwrite", (keys) => keys.put({ owner, key }, seal));

/** Gives nothing for a key that another sign-in left behind. */
export async function recallKey(seal, owner) {
  const held = await inStore("readonly", (keys) => keys.get(seal)).catch(() => null);
  return held?.owner === owner ? held.key : null;
}

export const forgetKeys = () => inStore("readwrite", (keys) => keys.clear()).catch(() => null);
