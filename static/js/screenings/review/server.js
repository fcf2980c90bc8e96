// Saving a review, and bringing the rest of the page up to date once it has been measured.

const POLL_MS = 300;
const SLOWEST_POLL_MS = 3000;

export class Server {
  #turn = 0;

  constructor({ dataset }) {
    this.addresses = dataset;
  }

  // Gives {sheet, pending}, and {refusal, conflict} if the change was not taken.
  async send(change) {
    const response = await fetch(this.addresses.change, {
      method: "POST",
      headers: { "Content-Type": "application/json", "X-CSRFToken": this.addresses.csrf },
      body: JSON.stringify(change),
    });
    return response.json();
  }

  // Gives the sheet once the page shows its measures, or nothing if a later call took over.
  async follow() {
    const turn = ++this.#turn;
    for (let wait = POLL_MS; turn === this.#turn; wait = Math.min(1.1 * wait, SLOWEST_POLL_MS)) {
      await new Promise((resolve) => setTimeout(resolve, wait));
      const state = await fetch(this.addresses.sheet).then((x) => x.json()).catch(() => null);
      if (!state || state.pending) continue;
      const html = await fetch(location.pathname).then((x) => x.text()).catch(() => null);
      if (!html || turn !== this.#turn) continue;
      const page = new DOMParser().parseFromString(html, "text/html");
      const data = page.getElementById("review-data");
      if (!data) return location.reload(); // the analysis failed, and the page says why
      const { sheet } = JSON.parse(data.textContent);
      if (sheet.measured) {
        replaceMeasures(page);
        return sheet;
      }
    }
  }
}

function replaceMeasures(page) {
  document.querySelectorAll(".js-plotly-plot").forEach((plot) => Plotly.purge(plot));
  for (const part of document.querySelectorAll(".follows")) {
    const note = part.querySelector("textarea")?.value; // on a decision, half typed
    part.replaceChildren(...page.getElementById(part.id).childNodes);
    if (note) part.querySelector("textarea")?.setRangeText(note);
    htmx.process(part);
  }
  document.dispatchEvent(new Event("measures-replaced"));
}
