// Loads each drill's sEMG as it nears the screen, and again in finer detail on every zoom.
import { CONFIG, dark, narrow } from "../common/plotting.js";
import { chart } from "./signal-chart.js";

const MARGIN_S = 1;

const nearing = new IntersectionObserver(
  (entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      nearing.unobserve(target);
      start(target);
    }
  },
  { rootMargin: "1200px" },
);
const watch = () => document.querySelectorAll(".signals").forEach((each) => nearing.observe(each));
document.addEventListener("measures-replaced", watch);
watch();

function start(figure) {
  const plot = figure.querySelector(".plot");
  const state = figure.querySelector(".plot-state");
  const zoomOut = figure.querySelector("button");
  const whole = [Number(figure.dataset.start) - MARGIN_S, Number(figure.dataset.end) + MARGIN_S];
  const marks = {
    peaks: JSON.parse(figure.dataset.peaks),
    forcePeaks: JSON.parse(figure.dataset.forcePeaks),
    named: JSON.parse(figure.dataset.muscles),
  };
  let shown, loading;

  function draw() {
    if (!shown || !figure.isConnected) return;
    const { traces, layout } = chart(shown, marks, narrow.matches);
    figure.classList.toggle("sideless", !shown.channels.some((channel) => channel.side));
    plot.style.height = `${layout.height}px`;
    return Plotly.react(plot, traces, layout, CONFIG);
  }

  function zoomed(change) {
    const [from, to] = ["[0]", "[1]"].map(
      (end) => Object.entries(change).find(([key]) => /^xaxis/.test(key) && key.endsWith(end))?.[1],
    );
    if (from < to) load([from, to]);
  }

  async function load(range) {
    loading?.abort();
    loading = new AbortController();
    const query = new URLSearchParams({ start_s: range[0], end_s: range[1] });
    const first = !shown;
    try {
      const response = await fetch(`${figure.dataset.url}?${query}`, { signal: loading.signal });
      const answer = await response.json();
      if (!response.ok) throw new Error("No signals", { cause: answer.problem });
      shown = answer;
    } catch (error) {
      if (error.name === "AbortError") return;
      state.textContent =
        error.cause ?? "The signals could not be loaded. Reload the page to try again.";
      state.hidden = false;
      return;
    }
    state.hidden = true;
    zoomOut.disabled = range === whole;
    await draw();
    if (first) plot.on("plotly_relayout", zoomed);
  }

  zoomOut.addEventListener("click", () => load(whole));
  for (const query of [narrow, dark]) query.addEventListener("change", draw);
  load(whole);
}
