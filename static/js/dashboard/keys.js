// Moving through the grid's cells from the keyboard, as in a spreadsheet.

const cellsIn = (root) => [...root.querySelectorAll("td > [data-cell]")].filter((x) => x.offsetParent);

function neighbour(input, event) {
  const all = cellsIn(input.closest("table"));
  const [at, width] = [all.indexOf(input), cellsIn(input.closest("tr")).length];
  if (at < 0) return null;
  const { selectionStart: start, selectionEnd: end, value } = input;
  const steps = {
    Enter: event.shiftKey ? -1 : 1,
    ArrowDown: width,
    ArrowUp: -width,
    ArrowLeft: start === 0 && -1,
    ArrowRight: end === value.length && 1,
  };
  return steps[event.key] ? all[at + steps[event.key]] : null;
}

export function moveByKey(event) {
  const next = neighbour(event.target, event);
  if (!next) return;
  event.preventDefault();
  next.focus();
}
