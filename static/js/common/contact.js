// A page that updates by itself says so when it no longer can, or old flags would pass for new.

const banner = document.getElementById("no-contact");
let heardAt = new Date();

function show(cause) {
  document.body.classList.toggle("out-of-date", Boolean(cause));
  if (!cause) heardAt = new Date();
  if ((banner.dataset.cause ?? "") === cause) return; // so that it is announced once
  banner.dataset.cause = cause;
  banner.querySelector("time").textContent = heardAt.toLocaleString("en-GB", {
    weekday: "long",
    hour: "2-digit",
    minute: "2-digit",
  });
  for (const each of banner.querySelectorAll("[data-for]")) each.hidden = each.dataset.for !== cause;
  banner.hidden = !cause;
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
  if (elt.getAttribute("hx-trigger")?.startsWith("every")) show(cause);
});
