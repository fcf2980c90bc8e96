// Follows each monitor on the page. Figures leave the screen as soon as the server is lost.
import { soundFor } from "./sound.js";
import { Trace } from "./trace.js";

const LOST_AFTER_MS = 3000;
const AWAKE_EVERY_MS = 60_000;
const title = document.title;

class Monitor {
  #shown = {};
  #drawn = "";
  #answeredAt = Date.now(); // not `performance.now()`, which stands still while a phone sleeps
  #sounding = [];
  isOver = false;

  constructor(root) {
    this.root = root;
    const canvas = root.querySelector("canvas");
    this.trace = canvas && new Trace(canvas);
  }

  get isLost() {
    return !this.isOver && Date.now() - this.#answeredAt > LOST_AFTER_MS;
  }

  get alarms() {
    return this.isLost ? [`lost ${this.#answeredAt}`] : this.#sounding;
  }

  async follow() {
    while (!this.isOver) {
      await this.#ask().catch(() => null); // silence is noticed by the clock, whatever its cause
      review();
      await new Promise((resume) => setTimeout(resume, this.trace ? 300 : 800));
    }
  }

  review() {
    this.root.querySelector("[data-lost]").hidden = !this.isLost;
    this.root.querySelector("[data-over]").hidden = !this.isOver;
    if (this.isLost || this.isOver) {
      this.root.classList.remove("current");
      this.#show({ state: "", figures: "", standing: "" });
    }
  }

  async #ask() {
    const askedAt = Date.now();
    const drawn = this.trace ? this.#drawn : "none";
    const response = await fetch(`${this.root.dataset.now}?drawn=${drawn}`, {
      headers: { "HX-Request": "true" },
      signal: AbortSignal.timeout(LOST_AFTER_MS),
    });
    if (response.headers.has("HX-Refresh") || [403, 404].includes(response.status)) {
      return this.#finish();
    }
    const now = await response.json();
    if (!now.parts) return;
    if (now.state === "ended") return this.trace ? location.reload() : this.#finish();
    this.#answeredAt = askedAt;
    this.#sounding = now.sounding;
    this.#show(now.parts);
    this.root.classList.toggle("current", now.is_current);
    if (now.trace) this.trace.draw(now.trace);
    this.root.dataset.version = this.#drawn = now.version;
  }

  #finish() {
    this.isOver = true;
    this.#sounding = ["over"]; // briefly, or silence would pass for "all is well"
    setTimeout(() => (this.#sounding = []), 5000);
    this.#show({ alarms: "", unseen: "" });
    this.trace?.draw(null);
  }

  // Only what has changed, so that a button stays under the finger and is announced once.
  #show(parts) {
    for (const [name, html] of Object.entries(parts)) {
      const part = this.root.querySelector(`[data-part=${name}]`);
      if (part && this.#shown[name] !== html) part.innerHTML = html.trim();
      this.#shown[name] = html;
    }
  }
}

function review() {
  for (const monitor of monitors) monitor.review();
  const alarms = monitors.flatMap((monitor) => monitor.alarms);
  document.title = alarms.length ? `ALARM · ${title}` : title;
  soundFor(alarms);
}

// Watching is use, though nobody touches the page: keep the sign-in, and the screen, awake.
function stayAwake() {
  if (monitors.every((monitor) => monitor.isOver)) return;
  const token = document.cookie.match(/\bcsrftoken=(\w+)/)?.[1];
  const headers = { "HX-Request": "true", "X-CSRFToken": token };
  const { check } = document.getElementById("sign-out").dataset;
  fetch(check, { method: "POST", headers }).catch(() => null);
}

async function keepScreenOn() {
  if (document.hidden || monitors.every((monitor) => monitor.isOver)) return;
  await navigator.wakeLock?.request().catch(() => null);
}

const monitors = [...document.querySelectorAll("[data-now]")].map((root) => new Monitor(root));
if (monitors.length) {
  for (const monitor of monitors) monitor.follow();
  setInterval(review, 250);
  setInterval(stayAwake, AWAKE_EVERY_MS);
  document.addEventListener("visibilitychange", review);
  document.addEventListener("visibilitychange", keepScreenOn);
  keepScreenOn();
}
