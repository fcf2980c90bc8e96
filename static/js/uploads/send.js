// One upload's request. Each file comes with the name that it is to leave under.
import { newKey } from "../common/once.js";

const SIGNED_OUT = "You are signed out. Sign in from another tab, then try again.";
const UNANSWERED = "Try again: if it did arrive, it will not be stored twice.";
// The server tells requests apart by what they hold too, so one key serves the whole page.
const KEY = newKey();

/** Resolves to the server's receipt, or rejects with what to tell the person.
 * The error's `mayBeStored` is true unless the server itself refused. */
export function send(fields, files, onProgress) {
  const body = new FormData();
  for (const [name, values] of Object.entries(fields)) {
    for (const value of [values].flat()) body.append(name, value);
  }
  // Signing in again from another tab changes the token.
  body.set("csrfmiddlewaretoken", document.cookie.match(/\bcsrftoken=(\w+)/)?.[1]);
  for (const [file, name] of files) body.append("file", file, name);
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest(); // fetch does not report an upload's progress
    request.open("POST", location.pathname);
    request.setRequestHeader("Accept", "application/json");
    request.setRequestHeader("Idempotency-Key", KEY);
    request.responseType = "json";
    request.upload.onprogress = ({ loaded }) => onProgress(loaded);
    request.onerror = request.onload = () => {
      if (request.response?.location) return resolve(request.response);
      const error = new Error(explain(request), { cause: request.response?.errors });
      const { status } = request;
      reject(Object.assign(error, { mayBeStored: !status || status === 409 || status >= 500 }));
    };
    request.send(body);
  });
}

function explain({ response, status }) {
  if (response?.errors) return Object.values(response.errors).flat().join(" ");
  if (response?.error) return response.error.message;
  if (!status) return `The upload was cut off. Check the connection. ${UNANSWERED}`;
  if (status >= 500) return `The server did not answer (status ${status}). ${UNANSWERED}`;
  if (status === 200 || status === 403) return SIGNED_OUT;
  return `The server did not take the upload (status ${status}). Nothing was saved.`;
}
