// Puts each name before its pseudonym, on every page and in whatever is later added to one.
import { element } from "../common/dom.js";
import { CHANGED, nameKey } from "./key.js";
import { Names } from "./match.js";
import { checkField } from "./notes.js";
import { opened } from "./sealed.js";

const PSEUDONYM = /\b[A-Z][a-z]+-\d{3}\b/g;
const LEFT_ALONE = "script, textarea, svg, .known, [data-verbatim]";

const main = document.querySelector("main");
let names = new Map();
let namesakes = new Set(); // names that only a pseudonym tells apart
let matcher = null; // made when something is first typed

function known(pseudonym) {
  const name = names.get(pseudonym);
  return element(
    "span",
    { className: namesakes.has(name) ? "known namesake" : "known" },
    element("span", { className: "known-name" }, name),
    element("span", { className: "pseudonym" }, ` ${pseudonym}`),
  );
}

function annotate(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts = root.nodeType === Node.TEXT_NODE ? [root] : [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    const found = [...text.data.matchAll(PSEUDONYM)].filter(([each]) => names.has(each));
    const parent = text.parentElement;
    if (!found.length || !parent || parent.closest(LEFT_ALONE)) continue;
    if (parent.matches("option")) {
      // A label is shown and never submitted.
      const [[pseudonym]] = found;
      parent.label = text.data.replace(pseudonym, () => `${names.get(pseudonym)} · ${pseudonym}`);
      parent.dataset.named = "";
      continue;
    }
    for (const { 0: pseudonym, index } of found.reverse()) {
      text.splitText(index + pseudonym.length);
      text.splitText(index).replaceWith(known(pseudonym));
    }
  }
}

// It runs before the browser paints, so a part that is redrawn is never seen without its names.
const watcher = new MutationObserver((changes) => {
  for (const { addedNodes } of changes) addedNodes.forEach(annotate);
  watcher.takeRecords();
});

/** The server can order a list only by pseudonym. */
function sortByName(list) {
  const textOf = (item) => item.textContent.trim();
  list.append(...[...list.children].sort((a, b) => textOf(a).localeCompare(textOf(b))));
}

function redraw() {
  names = nameKey();
  const all = [...names.values()];
  namesakes = new Set(all.filter((name, at) => all.indexOf(name) < at));
  matcher = null;
  for (const field of main.querySelectorAll("input, textarea")) {
    if (field.value !== field.defaultValue) refuseNames(field); // typed before the key was loaded
  }
  watcher.disconnect();
  for (const shown of main.querySelectorAll(".known")) {
    shown.replaceWith(shown.lastChild.textContent.trim());
  }
  for (const option of main.querySelectorAll("[data-named]")) option.removeAttribute("label");
  if (!names.size) return;
  annotate(main);
  main.querySelectorAll("[data-by-name]").forEach(sortByName);
  watcher.observe(main, { childList: true, subtree: true });
}

function refuseNames(field) {
  matcher ??= new Names([...names].map(([pseudonym, name]) => ({ pseudonym, name })));
  checkField(field, matcher);
}

if (document.getElementById("names-menu")) {
  main.addEventListener("input", ({ target }) => refuseNames(target));
  addEventListener(CHANGED, redraw);
  redraw();
  opened.then(() => main.classList.add("names-opened"));
}
