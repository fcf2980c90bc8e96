// A page that updates by itself says so when it no longer can, or old flags would pass for new.

import { element } from "./dom.js";

const SAID = {
  silent: ["No contact with the server.", "This page keeps trying."],
  gone: ["This page no longer updates.", "It has been deleted, or is no longer open to you."],
};
const CLOCK = { weekday: "long", hour: "2-digit", minute: "2-digit" };
const banner = element("p", { className: "notice error no-contact", role: "alert" });
let heardAt = new Date();
let shownFor = "";

/** Takes "" when an answer has come, and otherwise why none has. */
export function showContact(cause) {
  if (!cause) heardAt = new Date();
  if (cause === shownFor) return; // so that it is announced once
  shownFor = cause;
  document.body.classList.toggle("out-of-date", Boolean(cause));
  if (!cause) return banner.remove();
  const [what, more] = SAID[cause];
  const age = `What you see is from ${heardAt.toLocaleString("en-GB", CLOCK)}, and may be out of date.`;
  banner.replaceChildren(element("strong", {}, what), ` ${more} ${age}`);
  document.getElementById("main").prepend(banner);
}

/** Calls back after each of htmx's requests, with "" or why it failed: "silent" or "gone". */
export function onOutcome(listener) {
  for (const type of ["htmx:beforeOnLoad", "htmx:sendError", "htmx:timeout"]) {
    addEventListener(type, ({ detail }) => {
      const { status } = detail.xhr;
      const isGone = status === 403 || status === 404;
      listener(isGone ? "gone" : status && status < 400 ? "" : "silent", detail);
    });
  }
}

onOutcome((cause, { elt }) => {
  if (elt.getAttribute("hx-trigger")?.startsWith("every")) showContact(cause);
});
