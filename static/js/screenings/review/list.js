// The list under the timeline, where drills are named and given a leg. The unsure ones come first.
import { clock } from "../../common/clock.js";

const LEAST_CANDIDATE = 0.05;
const percent = (probability) => `${Math.min(Math.round(100 * probability), 99)}%`; // never certain
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

export const candidatesOf = (mark) =>
  mark.candidates.filter(({ probability }) => probability >= LEAST_CANDIDATE).slice(0, 4);

export class List {
  constructor(editor, draft, types, changed) {
    Object.assign(this, { draft, types });
    this.list = editor.querySelector(".lines");
    this.template = editor.querySelector("[data-part=line]").content.firstElementChild;
    const rename = ({ target }) => {
      const line = target.closest("li");
      draft.rename(Number(line.dataset.at), target.value || null);
      changed();
      if (!target.isConnected) line.querySelector("select").focus({ preventScroll: true });
    };
    const setSide = ({ target }) => {
      draft.setSide(Number(target.closest("li").dataset.at), target.value || null);
      changed();
    };
    this.list.addEventListener("change", (event) => (event.target.matches(".leg") ? setSide : rename)(event));
    this.list.addEventListener("click", (event) => event.target.matches("button") && rename(event));
  }

  titleOf(name) {
    return this.types.find((type) => type.name === name)?.title ?? name;
  }

  focusName() {
    this.list.querySelector(".chosen-line select")?.focus();
  }

  draw() {
    const { marks, order, chosen, isChanged } = this.draft;
    while (this.list.children.length > marks.length) this.list.lastChild.remove();
    order.forEach((at, row) => {
      const line = this.list.children[row] ?? this.list.appendChild(this.template.cloneNode(true));
      line.dataset.at = at;
      line.classList.toggle("chosen-line", at === chosen);
      if (line.mark !== marks[at]) this.#fill(line, marks[at]);
      line.querySelector(".number").textContent = at + 1;
      line.querySelector("select").ariaLabel = `Name of drill ${at + 1}`;
      line.querySelector(".leg").ariaLabel = `Leg of drill ${at + 1}`;
      const link = line.querySelector("a");
      link.hidden = isChanged || marks[at].position === null;
      link.href = `#drill-${marks[at].position + 1}`;
    });
  }

  #fill(line, mark) {
    line.mark = mark;
    line.querySelector(".span").textContent = `${clock(mark.start_s, 1)}–${clock(mark.end_s, 1)}`;
    const select = line.querySelector("select");
    const unnamed = mark.guess ? `${this.titleOf(mark.guess)}?` : "Not named";
    select.replaceChildren(
      new Option(unnamed, ""),
      ...this.#group("The club's protocol", true),
      ...this.#group("Other drills", false),
    );
    select.value = mark.name ?? "";
    const leg = line.querySelector(".leg");
    leg.options[0].text = mark.side ? "As the models find" : legsFound(mark.measured_sides);
    leg.value = mark.side ?? "";

    const [state, textContent] = opinion(mark);
    line.querySelector(".opinion").replaceChildren(make("span", { className: `status ${state}`, textContent }));
    const choices = mark.guess
      ? [[mark.guess, "Confirm"]]
      : candidatesOf(mark).map((x) => [x.name, `${this.titleOf(x.name)} ${percent(x.probability)}`]);
    const buttons = choices.map(([value, textContent]) =>
      make("button", { type: "button", className: "button small", value, textContent }),
    );
    line.querySelector(".choices").replaceChildren(...(mark.name ? [] : buttons));
  }

  #group(label, inProtocol) {
    const group = make("optgroup", { label });
    for (const { name, title, in_protocol } of this.types) {
      if (in_protocol === inProtocol) group.append(new Option(title, name));
    }
    return group.children.length ? [group] : [];
  }
}

// With a question mark, like a name that nobody has confirmed.
function legsFound(sides) {
  if (sides.length > 1) return "Each leg in turn?";
  return { left: "Left leg?", right: "Right leg?", null: "Both legs?" }[sides[0]] ?? "Leg not given";
}

function opinion({ name, guess, candidates, position }) {
  if (name) return ["confirmed", "✓ Confirmed"];
  if (guess) return ["", `${percent(candidates[0].probability)} sure`];
  return position === null && !candidates.length ? ["", "Not named"] : ["unsure", "Unsure"];
}
