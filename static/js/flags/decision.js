// Opens the board's dialogue only once it holds this athlete's flag, never the last one's.
const dialogue = document.getElementById("deciding");

dialogue.addEventListener("htmx:afterSwap", () => {
  dialogue.showPopover();
  dialogue.querySelector("textarea")?.focus();
});
