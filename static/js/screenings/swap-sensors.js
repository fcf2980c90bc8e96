// Shortcuts on the channels page for sensors that changed places. They only fill in the form.

const rows = [...document.querySelectorAll(".mapping tbody tr")];
const state = document.getElementById("swap-state");
const fields = (row) => [...row.querySelectorAll("select")];
const label = (row) => row.querySelector("th").textContent;
let waiting = null;

for (const row of rows) {
  row.querySelector(".swap button").addEventListener("click", () => {
    if (!waiting) {
      state.textContent = `Now press Swap on the sensor that changed places with ${label(row)}.`;
    } else if (waiting === row) {
      state.textContent = "Nothing was swapped.";
    } else {
      fields(row).forEach((one, at) => {
        const other = fields(waiting)[at];
        [one.value, other.value] = [other.value, one.value];
      });
      state.textContent = `${label(waiting)} and ${label(row)} are swapped. Save to apply it.`;
    }
    waiting = waiting ? null : row;
    for (const each of rows) each.querySelector(".swap button").ariaPressed = each === waiting;
  });
}

document.getElementById("swap-legs").addEventListener("click", () => {
  for (const [, side] of rows.map(fields)) {
    side.value = { left: "right", right: "left" }[side.value] ?? "";
  }
  state.textContent = "Every left and right is swapped. Save to apply it.";
});
