// Times in a recording, as minutes and seconds.

const STEPS_S = [0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300];

export function clock(seconds, decimals = 0) {
  const time = Number(seconds.toFixed(decimals));
  const rest = (time % 60).toFixed(decimals).padStart(decimals ? 3 + decimals : 2, "0");
  return `${Math.floor(time / 60)}:${rest}`;
}

// Round times from `start_s` to `end_s`, at least `apart_s` apart, each with its label.
export function ticks(start_s, end_s, apart_s) {
  const step = STEPS_S.find((each) => each >= apart_s) ?? 600 * Math.ceil(apart_s / 600);
  const decimals = Math.max(0, -Math.floor(Math.log10(step)));
  const found = [];
  for (let n = Math.ceil(start_s / step); n * step <= end_s; n++) {
    found.push([Number((n * step).toFixed(decimals)), clock(n * step, decimals)]);
  }
  return found;
}
