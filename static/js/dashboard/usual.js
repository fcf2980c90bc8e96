// Shows each number against the athlete's usual, as it is typed.

const usuals = new WeakMap(); // row -> a promise of { cell: { usual, low } }
let last = Promise.resolve(); // rows are asked for in turn, so that no save waits behind many

const isForce = (input) => input.dataset.cell.startsWith("force:");
const rounded = (value) => (value < 100 ? value.toFixed(1) : Math.round(value));

function usualsOf(row, date) {
  const ask = () => {
    if (!usuals.has(row)) {
      const asked = fetch(`${row.dataset.usual}?date=${date}`).then((answer) => answer.json());
      usuals.set(row, asked.catch(() => void usuals.delete(row))); // to be asked for again
    }
    return usuals.get(row);
  };
  return usuals.has(row) || row.matches(":focus-within") ? ask() : (last = last.then(ask));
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
