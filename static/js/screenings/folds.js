// A link to a folded drill opens it, and what was opened stays open when the measures are replaced.

const opened = new Set();

function reveal(hash) {
  const fold = document.getElementById(hash.slice(1));
  if (fold?.matches("details")) fold.open = true;
}

document.addEventListener("click", ({ target }) => reveal(target.closest("a")?.hash ?? ""));
document.addEventListener(
  "toggle",
  ({ target }) => target.matches("details[id]") && opened[target.open ? "add" : "delete"](target.id),
  { capture: true },
);
document.addEventListener("measures-replaced", () => opened.forEach((id) => reveal(`#${id}`)));
reveal(location.hash);
