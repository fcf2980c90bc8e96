// Shows each number against the athlete's usual, as it is typed.

const usuals = new WeakMap(); // row -> a promise of { cell: { usual, low } }
let last = Promise.resolve(); // one request at a time, so that saving never waits behind many

const isForce = (input) => input.dataset.cell.startsWith("force:");
const rounded = (value) => (value < 100 ? value.toFixed(1) : Math.round(value));

function usualsOf(row, date) {
  if (!usuals.has(row)) {
    last = last
      .then(() => fetch(`${row.dataset.usual}?date=${date}`))
      .then((response) => response.json())
      .catch(() => void usuals.delete(row)); // so that it is asked for again
    usuals.set(row, last);
  }
  return usuals.get(row);
}

/** `limits` has the day's date, and the pain and the soreness that are marked. */
export async function showChange(input, limits) {
  const value = () => Number(input.value.replace(",", "."));
  if (!isForce(input)) {
    const limit = input.dataset.cell === "soreness" ? limits.soreness : limits.pain;
    return input.classList.toggle("notable", value() >= Number(limit));
  }
  const shown = input.parentElement.querySelector(".change");
  const found = await usualsOf(input.closest("tbody"), limits.date);
  if (!found) return shown.replaceChildren();
  const { usual, low } = found[input.dataset.cell] ?? {};
  const change = Math.round(100 * (value() / usual - 1));
  const isLow = value() > 0 && value() < low;
  input.classList.toggle("notable", isLow);
  if (!usual) shown.textContent = input.value && "no usual";
  else if (!(value() > 0)) shown.textContent = `usual ${rounded(usual)}`;
  else shown.textContent = `${isLow ? "▼ " : ""}${change < 0 ? "−" : change ? "+" : ""}${Math.abs(change)}%`;
  shown.title = usual ? `Usually ${rounded(usual)}${isLow ? ", and this is under the usual range" : ""}` : "";
}
