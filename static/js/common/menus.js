// The header's menus close as a popover does, and a row of filters applies each choice at once.

const openMenus = () => document.querySelectorAll(".top details[open]");

addEventListener("click", ({ target }) => {
  for (const menu of openMenus()) menu.open = menu.contains(target);
});

addEventListener("keydown", ({ key }) => {
  for (const menu of key === "Escape" ? openMenus() : []) {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
});

addEventListener("change", ({ target }) => {
  if (!target.matches("[data-at-once] select")) return;
  // The fragment gives the new page's focus back to the same filter.
  location.assign(`?${new URLSearchParams(new FormData(target.form))}#${target.id}`);
});
