// Keeps names out of what is typed into a form, which the server would store.
import { element } from "../common/dom.js";
import { wordsOf } from "../tables/words.js";
import { As, tokensOf } from "./match.js";

const NO_NAMES = "Leave the athlete's name out: this is sent to the server.";
const SHORTEST_NAME = 3; // letters; a shorter one counts only with its capital
// Names that a clinical note uses as words. They count only with a capital.
const EVERYDAY = new Set(
  wordsOf(`a i back ball banks bell best bridge brown case chance close cross day drew early field
    foot ford frank free good grant gray green grey hall hand hard head high hill hope house king
    lane large law little long low man march mark marsh max may miles more park pace power price
    read red rest rice rose sharp short small son still stone strong swift walker wall ward weeks
    well west white will winter wood young`),
);

/** Gives [{ written, isFull }] for each name, or part of one, in the text. */
export function namesIn(text, names) {
  const tokens = tokensOf(text);
  return names.mentions(tokens).flatMap(({ as, from, to }) => {
    const run = tokens.slice(from, to);
    const written = run.map((each) => each.written).join(" ");
    const isWord = ({ word }) => EVERYDAY.has(word) || word.length < SHORTEST_NAME;
    const isPlain = written === written.toLowerCase() && run.every(isWord);
    if (as === As.PSEUDONYM || as === As.JOINED || (isPlain && as !== As.FULL)) return [];
    return [{ written, isFull: as === As.FULL }];
  });
}

const passed = new WeakMap(); // field -> the words that its writer says are not names
const warnings = new WeakMap(); // field -> the line under it

/** Stops the field's form while it holds a name. Part of one may be a word, and can be passed. */
export function checkField(field, names) {
  if (!field.form || !["text", "textarea"].includes(field.type)) return;
  if ("takesNames" in field.dataset) return;
  if (!passed.has(field)) passed.set(field, new Set());
  const found = namesIn(field.value, names).find(({ written }) => !passed.get(field).has(written));
  warnings.get(field)?.remove();
  field.setCustomValidity(found ? NO_NAMES : "");
  if (!found) return;
  const warning = element("p", { className: "name-warning", role: "status" });
  warning.append(`“${found.written}” is ${found.isFull ? "" : "in "}an athlete's name. `);
  if (!found.isFull) {
    const pass = element(
      "button",
      { type: "button", className: "button small" },
      "Not a name here",
    );
    pass.addEventListener("click", () => {
      passed.get(field).add(found.written);
      checkField(field, names);
      field.focus();
    });
    warning.append(pass);
  }
  warnings.set(field, warning);
  field.after(warning);
}
