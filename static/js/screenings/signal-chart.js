// Lays out a stretch of sEMG for plotly.js: a panel a channel, left beside right on one scale.
// Any force goes under it.
import { ticks } from "../common/clock.js";
import { plain, token } from "../common/plotting.js";
import { forceRows } from "./force-panels.js";

const ROW_PX = 96;
const TITLE_PX = 22;
const AXIS_PX = 26;

export function chart(stretch, { peaks, forcePeaks, named }, narrow) {
  const { pairs, columns } = arrange(stretch.channels, named, narrow);
  const grid = [
    ...pairs.flatMap((pair) => emgRows(pair, stretch, peaks, columns)),
    ...forceRows(stretch.forces, forcePeaks, columns),
  ];
  const rows = grid.length;
  const height = rows * ROW_PX;
  const traces = [];
  const layout = {
    height: height + AXIS_PX,
    margin: { l: 40, r: 8, t: 0, b: AXIS_PX },
    font: { family: token("font"), size: 11, color: token("muted") },
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: token("sunken"),
    showlegend: false,
    hovermode: false,
    dragmode: narrow ? false : "zoom", // on a phone a drag has to scroll the page
    annotations: [],
    shapes: [],
  };

  const panels = grid.flatMap((own, row) => own.map((panel) => ({ ...panel, row })));
  panels.forEach(({ row, column, title, scale, lines, artefacts = [] }, at) => {
    const id = at ? at + 1 : "";
    const [x, y] = [`x${id}`, `y${id}`];
    const axis = { gridcolor: token("line"), zeroline: false };
    layout[`xaxis${id}`] = {
      ...axis,
      ...timeTicks(stretch),
      anchor: y,
      matches: at ? "x" : undefined,
      domain: columns === 1 ? [0, 1] : [column * 0.51, 0.49 + column * 0.51],
      range: [stretch.start_s, stretch.end_s],
      showticklabels: row === rows - 1,
    };
    layout[`yaxis${id}`] = {
      ...axis,
      ...scale,
      anchor: x,
      domain: [1 - (row + 1) / rows, 1 - row / rows - TITLE_PX / height].map((v) => Math.max(v, 0)),
      fixedrange: true,
      showgrid: false,
      showticklabels: column === 0 || grid[row].length === 1,
    };
    traces.push(...lines.map((line) => ({ type: "scatter", ...line, xaxis: x, yaxis: y })));
    layout.annotations.push({
      text: title,
      ...{ xref: `${x} domain`, x: 0, xanchor: "left" },
      ...{ yref: `${y} domain`, y: 1, yanchor: "bottom" },
      font: { color: token("text") },
      showarrow: false,
    });
    if (artefacts.length) {
      layout.shapes.push({
        type: "path",
        path: shading(artefacts, stretch),
        ...{ xref: x, yref: `${y} domain` },
        fillcolor: token("artefact"),
        line: { width: 0 },
      });
    }
  });
  return { traces, layout };
}

function emgRows(pair, stretch, peaks, columns) {
  // The cleaned signal sets the scale, so a large artefact runs off the panel, not the EMG flat.
  const reach = 1.15 * Math.max(...pair.flatMap((each) => each.cleaned.map(Math.abs))) || 1;
  const tickvals = [-1, 0, 1].map((sign) => sign * Number((reach * 0.65).toPrecision(1)));
  const line = (y, color, opacity) => ({
    mode: "lines",
    ...{ x0: stretch.start_s, dx: stretch.step_s, y },
    line: { color, width: 1, simplify: false },
    opacity,
  });
  const panels = pair.map((channel) => ({
    column: Number(columns === 2 && channel.side === "right"),
    title: title(channel),
    scale: { range: [-reach, reach], tickvals },
    artefacts: channel.artefacts,
    lines: [
      line(channel.raw, token("raw"), 1),
      line(channel.cleaned, token(channel.side ?? "both"), 0.7), // so that the envelope stands out
      ...envelope(channel, stretch, peaks[stretch.channels.indexOf(channel)] ?? []),
    ],
  }));
  return columns === 2 ? [panels] : panels.map((panel) => [panel]);
}

function envelope({ envelope: heights }, { start_s, end_s, envelope_step_s: step }, peaks) {
  const seen = peaks.filter((time) => start_s <= time && time < end_s);
  return [
    {
      mode: "lines",
      ...{ x0: start_s + step / 2, dx: step, y: heights },
      line: { color: token("text"), width: 1.25 },
    },
    {
      mode: "markers",
      x: seen,
      y: seen.map((time) => heights[Math.floor((time - start_s) / step)]),
      marker: { size: 7, color: token("surface"), line: { color: token("text"), width: 1.5 } },
    },
  ];
}

// The muscles that the flag names come first.
function arrange(channels, named, narrow) {
  const all = channels.map((each) => each.muscle ?? each.label).sort();
  const muscles = [...new Set([...named.filter((each) => all.includes(each)), ...all])];
  const pairs = muscles.map((muscle) =>
    channels
      .filter((each) => (each.muscle ?? each.label) === muscle)
      .sort((a, b) => (a.side ?? "").localeCompare(b.side ?? "")),
  );
  const columns = !narrow && pairs.some((pair) => pair.length > 1) ? 2 : 1;
  return { pairs, columns };
}

function title({ muscle, label, side, unit }) {
  const words = muscle ? `${side ?? ""} ${muscle.replaceAll("_", " ")}`.trim() : label;
  const text = `${words[0].toUpperCase()}${words.slice(1)} (${unit ?? "unit unknown"})`;
  return plain(text);
}

function shading(spans, { start_s, end_s }) {
  const thinnest = (end_s - start_s) / 250; // a brief artefact must still be seen
  return spans
    .map((span) => {
      const pad = Math.max(0, thinnest - (span.end_s - span.start_s)) / 2;
      const [from, to] = [span.start_s - pad, span.end_s + pad];
      return `M${from},0L${from},1L${to},1L${to},0Z`;
    })
    .join("");
}

function timeTicks({ start_s, end_s }) {
  const found = ticks(start_s, end_s, (end_s - start_s) / 7);
  return { tickvals: found.map(([time]) => time), ticktext: found.map(([, label]) => label) };
}
