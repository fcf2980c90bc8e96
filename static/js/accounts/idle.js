// Typing and clicking keep a sign-in alive. Once it has ended, the page leaves the screen.

import { csrfToken } from "../common/once.js";

const EVERY_MS = 60_000;
const signOut = document.getElementById("sign-out");
let wasUsed = false;

for (const kind of ["keydown", "pointerdown", "wheel"]) {
  addEventListener(kind, () => (wasUsed = true), { capture: true, passive: true });
}

setInterval(async () => {
  const method = wasUsed ? "POST" : "GET";
  wasUsed = false;
  const headers = { "HX-Request": "true", "X-CSRFToken": csrfToken() };
  const answer = await fetch(signOut.dataset.check, { method, headers }).catch(() => null);
  if (answer?.headers.has("HX-Refresh")) location.reload();
}, EVERY_MS);
