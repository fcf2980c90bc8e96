// A second click on a form that is on its way does nothing. The server would pass over it too, but
// not where the first click starts a new sign-in, as a password does.

const DOUBLE_CLICK_MS = 2000;
let last = {};

addEventListener("submit", (event) => {
  const { target: form, submitter, timeStamp } = event;
  if (event.defaultPrevented || form.method !== "post") return;
  const isRepeat = form === last.form && submitter === last.submitter;
  if (isRepeat && timeStamp - last.timeStamp < DOUBLE_CLICK_MS) event.preventDefault();
  else last = { form, submitter, timeStamp };
});

/** For a script's Idempotency-Key header. Keep the key until an answer has arrived. */
export function newKey() {
  // Browsers offer no randomUUID over plain HTTP.
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

/** Signing in again in another tab changes the token, so a page's own copy may be stale. */
export const csrfToken = () => document.cookie.match(/\bcsrftoken=(\w+)/)?.[1];
