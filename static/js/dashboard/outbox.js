// Sends the grid's entries one at a time and in order, until each has an answer. An entry names the
// value that it replaces, so sending one again after a lost answer does no harm.

import { csrfToken } from "../common/once.js";

const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 5000;
const TIMEOUT_MS = 20_000;
const GONE = "This athlete's record is no longer open to you. Reload the page.";
const SIGNED_OUT = "You have been signed out. Sign in again in another tab, then press Enter here.";

export class Outbox {
  #last = Promise.resolve();
  waiting = 0;
  isStalled = false;

  constructor(onChange) {
    this.onChange = onChange;
  }

  /** `fields` is called when the entry's turn comes, and `onAnswer` before the next one's. */
  send(address, fields, onAnswer) {
    this.waiting += 1;
    this.onChange();
    this.#last = this.#last.then(async () => {
      const answer = await this.#deliver(address, new URLSearchParams(fields()));
      this.waiting -= 1;
      onAnswer(answer);
      this.onChange();
    });
  }

  async #deliver(address, body) {
    for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      const answer = await attempt(address, body).catch(() => null);
      this.isStalled = !answer;
      if (answer) return answer;
      this.onChange();
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
}

async function attempt(address, body) {
  const response = await fetch(address, {
    method: "POST",
    headers: { "X-CSRFToken": csrfToken(), Accept: "application/json" },
    body,
    keepalive: true, // the last cell is often left by leaving the page
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (response.redirected || response.status === 403) return { refusal: SIGNED_OUT };
  if (response.status === 404) return { refusal: GONE };
  if (response.status === 500) return { refusal: "The server could not save this. Try again." };
  return response.ok ? response.json() : null;
}
