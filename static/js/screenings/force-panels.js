// The rows of force under the sEMG: one a unit, with each leg's channels under that leg's muscles.
import { plain, token } from "../common/plotting.js";

const LEAST_RANGE = { N: 50, Nm: 10 }; // so that the noise of an idle load cell looks flat

export function forceRows(forces, peaks, columns) {
  const present = forces.filter((each) => each.samples.some((value) => value !== null));
  return [...new Set(present.map((each) => each.unit))].map((unit) => {
    const alike = present.filter((each) => each.unit === unit);
    const scale = scaleOf(alike, unit);
    const sides = columns === 2 ? ["left", "right"] : [null];
    return sides.flatMap((side, column) => {
      const isOwn = (each) => !side || !each.side || each.side === side;
      const own = alike.filter(isOwn);
      if (!own.length) return [];
      const title = plain(`${own.map((each) => each.label).join(", ")} (${unit ?? "unit unknown"})`);
      const lines = own.flatMap((each) => linesOf(each, peaks.filter(isOwn)));
      return [{ column, title, scale, lines }];
    });
  });
}

function scaleOf(forces, unit) {
  const values = forces.flatMap((each) => each.samples).filter((value) => value !== null);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const size = Math.max(high - low, LEAST_RANGE[unit] ?? 0) || 1;
  return { range: [low - 0.08 * size, low + 1.15 * size], nticks: 4 };
}

function linesOf({ label, side, start_s, step_s, samples }, peaks) {
  const valueAt = (time) => samples[Math.round((time - start_s) / step_s)];
  const seen = peaks.filter((peak) => peak.label === label && valueAt(peak.at_s) != null);
  return [
    {
      mode: "lines",
      ...{ x0: start_s, dx: step_s, y: samples },
      line: { color: token(side ?? "both"), width: 1.75 },
    },
    {
      mode: "markers",
      x: seen.map((peak) => peak.at_s),
      y: seen.map((peak) => valueAt(peak.at_s)),
      marker: { size: 8, symbol: "diamond", color: token("text") },
    },
  ];
}
