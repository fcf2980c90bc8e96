// Opens the board's dialogue only once it holds this athlete's flag, never the last one's.

import { onOutcome } from "../common/contact.js";
import { element } from "../common/dom.js";
import "./status.js";

const WHY_NOT = {
  silent: "The server is not answering, so no decision can be recorded. Try again when it is back.",
  gone: "That session has been deleted, or is no longer open to you.",
};
const dialogue = document.getElementById("deciding");

dialogue.addEventListener("htmx:afterSwap", () => {
  dialogue.showPopover();
  dialogue.querySelector("textarea, :checked")?.focus();
});

onOutcome((cause, { target }) => {
  if (!cause || !dialogue.contains(target)) return;
  const notice = element("p", { role: "alert" }, WHY_NOT[cause]);
  target.replaceChildren(element("div", { className: "padded stack" }, notice));
  dialogue.showPopover();
});
