// Draws an outcome's plots as they near the screen. The server has chosen each series' ink.
import { CONFIG, dark, narrow, plain, token } from "../common/plotting.js";

const NAME_PX = 22; // of height, for each name on the vertical axis
const AXIS_PX = 56;

const plots = JSON.parse(document.getElementById("plots").textContent);
const drawn = [];

function trace(stroke, plot) {
  const { series, name, colour, dash, shape, opacity, bar_offset, bar_width } = stroke;
  const color = token(colour);
  const isDense = stroke.is_dense;
  const shared = {
    type: "scatter",
    x: series.x,
    y: series.y,
    name: plain(name),
    hoverinfo: plot.y_names.length ? "x+name" : "x+y+name",
  };
  const line = { color, dash: dash.map((each) => `${each}px`).join(",") || "solid" };
  switch (series.style) {
    case "points":
      return { ...shared, mode: "markers", marker: { color, symbol: shape, size: isDense ? 4 : 7 } };
    case "bars":
      return { ...shared, type: "bar", offset: bar_offset, width: bar_width, marker: { color, opacity } };
    case "area": {
      const fillcolor = color + Math.round(255 * opacity).toString(16);
      const edge = { color: fillcolor, width: 1 };
      return { ...shared, mode: "lines", fill: "toself", fillcolor, line: edge, hoverinfo: "skip" };
    }
    default: {
      const width = isDense || series.style === "dashed" ? 1.25 : 2;
      // A line of one point has no length.
      const mode = series.x.length === 1 ? "markers" : "lines";
      return { ...shared, mode, line: { ...line, width } };
    }
  }
}

function axis(label, names) {
  const shared = {
    type: "linear",
    title: { text: plain(label), standoff: 6, font: { size: 11 } },
    automargin: true,
    ticklabelstandoff: 3,
    gridcolor: token("line"),
    zerolinecolor: token("line-strong"),
    exponentformat: "none",
    fixedrange: narrow.matches, // on a phone a drag has to scroll the page
  };
  if (!names.length) return { ...shared, hoverformat: ".4~r" };
  return {
    ...shared,
    tickvals: [...names.keys()],
    ticktext: names.map(plain),
    range: [-0.6, names.length - 0.4],
    showgrid: false,
    zeroline: false,
  };
}

function draw(element) {
  const plot = plots[element.dataset.plot];
  const layout = {
    margin: { l: 48, r: 14, t: 6, b: 38 },
    font: { family: token("font"), size: 11, color: token("muted") },
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: token("sunken"),
    showlegend: false,
    barmode: "overlay",
    hovermode: "closest",
    hoverlabel: { namelength: -1, bgcolor: token("surface"), font: { color: token("text") } },
    dragmode: narrow.matches ? false : "zoom",
    xaxis: axis(plot.x_label, plot.x_names),
    yaxis: { ...axis(plot.y_label, plot.y_names), ...(plot.equal_axes && { scaleanchor: "x" }) },
  };
  const traces = plot.strokes.map((stroke) => trace(stroke, plot));
  Plotly.react(element, traces, layout, { ...CONFIG, doubleClick: "reset" });
}

const nearing = new IntersectionObserver(
  (entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) start(target);
  },
  { rootMargin: "1200px" },
);

function start(element) {
  nearing.unobserve(element);
  if (!drawn.includes(element)) drawn.push(element);
  draw(element);
}

const elements = document.querySelectorAll("[data-plot]");
for (const element of elements) {
  element.style.minHeight = `${plots[element.dataset.plot].y_names.length * NAME_PX + AXIS_PX}px`;
  nearing.observe(element);
}
for (const query of [narrow, dark]) query.addEventListener("change", () => drawn.forEach(draw));
addEventListener("beforeprint", () => elements.forEach(start));
