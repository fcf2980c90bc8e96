// Puts each name beside its pseudonym, on every page and in whatever is later added to one.
import { counted, element, say } from "../common/dom.js";
import { CHANGED, downloadKey, keep, nameKey, readKey } from "./key.js";
import { Names } from "./match.js";
import { checkField } from "./notes.js";

const PSEUDONYM = /\b[A-Z][a-z]+-\d{3}\b/g;
const LEFT_ALONE = "script, textarea, svg, .known-name, [data-verbatim]";

const menu = document.getElementById("names-menu");
const main = document.querySelector("main");
let names = nameKey();
let matcher = null; // made when something is first typed

function annotate(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let text = root; text; text = walker.nextNode()) {
    if (text.nodeType !== Node.TEXT_NODE) continue;
    const found = [...text.data.matchAll(PSEUDONYM)].find(([each]) => names.has(each));
    const parent = text.parentElement;
    if (!found || !parent || parent.closest(LEFT_ALONE)) continue;
    const [name, end] = [names.get(found[0]), found.index + found[0].length];
    if (parent.matches("option")) {
      // A label is shown and never submitted.
      parent.label = `${text.data.slice(0, end)} ${name}${text.data.slice(end)}`;
      parent.dataset.named = "";
    } else if (end < text.length || !text.nextSibling?.classList?.contains("known-name")) {
      if (end < text.length) text.splitText(end);
      text.after(element("span", { className: "known-name" }, ` ${name}`));
    }
  }
}

const watcher = new MutationObserver((changes) => {
  for (const { addedNodes } of changes) addedNodes.forEach(annotate);
  watcher.takeRecords();
});

function redraw() {
  names = nameKey();
  matcher = null;
  for (const field of main.querySelectorAll("input, textarea")) {
    if (field.value !== field.defaultValue) refuseNames(field); // typed before the key was loaded
  }
  watcher.disconnect();
  for (const shown of main.querySelectorAll(".known-name")) shown.remove();
  for (const option of main.querySelectorAll("[data-named]")) option.removeAttribute("label");
  if (names.size) {
    annotate(main);
    watcher.observe(main, { childList: true, subtree: true });
  }
  document.getElementById("names-state").textContent = names.size
    ? counted(names.size, "name")
    : "Names";
  for (const each of menu.querySelectorAll("button")) each.hidden = !names.size;
}

function refuseNames(field) {
  matcher ??= new Names([...names].map(([pseudonym, name]) => ({ pseudonym, name })));
  checkField(field, matcher);
}

if (menu) {
  main.addEventListener("input", ({ target }) => refuseNames(target));
  const [input, problem] = [menu.querySelector("input"), menu.querySelector("[role=alert]")];
  input.addEventListener("change", async () => {
    try {
      keep(await readKey(input.files[0]));
      say(problem, "");
      menu.hidePopover();
    } catch (error) {
      say(problem, error.message);
    }
    input.value = "";
  });
  document.getElementById("names-save").addEventListener("click", downloadKey);
  document.getElementById("names-forget").addEventListener("click", () => keep(new Map()));
  document.getElementById("sign-out").addEventListener("submit", () => keep(new Map()));
  addEventListener(CHANGED, redraw);
  redraw();
}
