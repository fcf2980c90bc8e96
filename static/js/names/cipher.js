// Sealing, with WebCrypto alone. A random data key encrypts the names, and the passphrase wraps it.

const AES = { name: "AES-GCM", length: 256 };
const IV_BYTES = 12;
const SALT_BYTES = 18;
const NAME_BYTES = 128; // every name is padded to this, so its ciphertext's length says nothing

/** Browsers offer WebCrypto only over HTTPS, and to the computer that they run on. */
export const canSeal = Boolean(crypto.subtle);

const utf8 = (text) => new TextEncoder().encode(text);
const random = (count) => crypto.getRandomValues(new Uint8Array(count));
const bytesOf = (base64) => Uint8Array.from(atob(base64), (each) => each.charCodeAt(0));
const base64Of = (...parts) =>
  btoa(parts.map((part) => String.fromCharCode(...new Uint8Array(part))).join(""));

function split(base64) {
  const bytes = bytesOf(base64);
  return [bytes.subarray(0, IV_BYTES), bytes.subarray(IV_BYTES)];
}

async function wrappingKey(passphrase, salt, iterations) {
  // Keyboards differ in how they write an accent, and a phone's adds a space after a word.
  const typed = utf8(passphrase.normalize("NFKC").trim());
  const secret = await crypto.subtle.importKey("raw", typed, "PBKDF2", false, ["deriveKey"]);
  const how = { name: "PBKDF2", hash: "SHA-256", salt, iterations };
  return crypto.subtle.deriveKey(how, secret, AES, false, ["wrapKey", "unwrapKey"]);
}

export const newDataKey = () => crypto.subtle.generateKey(AES, true, ["encrypt"]);

/** Gives { salt, iterations, wrappedKey }, which the server keeps. */
export async function wrap(key, passphrase, iterations) {
  const [salt, iv] = [random(SALT_BYTES), random(IV_BYTES)];
  const under = await wrappingKey(passphrase, salt, iterations);
  const wrapped = await crypto.subtle.wrapKey("raw", key, under, { name: AES.name, iv });
  return { salt: base64Of(salt), iterations, wrappedKey: base64Of(iv, wrapped) };
}

/** Gives the data key. No script can read it out, unless it is to be wrapped again. */
export async function unwrap({ salt, iterations, wrappedKey }, passphrase, { toRewrap } = {}) {
  const under = await wrappingKey(passphrase, bytesOf(salt), iterations);
  const [iv, wrapped] = split(wrappedKey);
  const [how, uses] = [{ name: AES.name, iv }, ["encrypt", "decrypt"]];
  try {
    return await crypto.subtle.unwrapKey("raw", wrapped, under, how, AES, Boolean(toRewrap), uses);
  } catch {
    throw new Error("That is not the club's passphrase. If it has just changed, reload the page.");
  }
}

// The pseudonym is authenticated too, so a name that is moved to another athlete does not open.
const boundTo = (pseudonym, iv) => ({ name: AES.name, iv, additionalData: utf8(pseudonym) });

export async function sealName(key, pseudonym, name) {
  const [padded, iv] = [new Uint8Array(NAME_BYTES), random(IV_BYTES)];
  if (utf8(name).length > NAME_BYTES) {
    throw new Error(`The name that starts “${name.slice(0, 20)}” is too long to seal. Shorten it.`);
  }
  padded.set(utf8(name));
  return base64Of(iv, await crypto.subtle.encrypt(boundTo(pseudonym, iv), key, padded));
}

/** Takes [pseudonym, name] pairs, and gives an object from pseudonym to ciphertext. */
export async function sealAll(key, names) {
  const sealing = [...names].map(async ([whose, name]) => [whose, await sealName(key, whose, name)]);
  return Object.fromEntries(await Promise.all(sealing));
}

/** Gives "" for what was not sealed with this key for this athlete. */
export async function openName(key, pseudonym, ciphertext) {
  try {
    const [iv, sealed] = split(ciphertext);
    const padded = await crypto.subtle.decrypt(boundTo(pseudonym, iv), key, sealed);
    return new TextDecoder().decode(padded).replace(/\0+$/, "");
  } catch {
    return "";
  }
}
