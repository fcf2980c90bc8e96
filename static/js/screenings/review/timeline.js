// The timeline: each leg's effort, with the marks over it. Zooming widens it, and it scrolls.
import { clock, ticks } from "../../common/clock.js";
import { isUnsure } from "./draft.js";

const TICK_PX = 70;
const DRAG_PX = 4; // less than this is a click
const NARROWEST_VIEW_S = 8;

export class Timeline {
  zoom = 1;

  constructor(editor, draft, titleOf, changed) {
    Object.assign(this, { draft, titleOf, changed });
    for (const part of ["viewport", "track", "ruler", "marks", "cursor", "effort"]) {
      this[part] = editor.querySelector(`.${part}`);
    }
    this.template = editor.querySelector("[data-part=mark]").content.firstElementChild;
    this.track.addEventListener("pointerdown", (event) => this.#press(event));
    this.track.addEventListener("keydown", (event) => this.#nudge(event));
    this.viewport.addEventListener("wheel", (event) => this.#pinch(event), { passive: false });
    new ResizeObserver(() => this.#drawRuler()).observe(this.track);
    this.#drawEffort(editor.dataset.effort);
  }

  get duration_s() {
    return this.draft.sheet.duration_s;
  }

  get canZoomIn() {
    return this.duration_s / this.zoom > NARROWEST_VIEW_S;
  }

  // Keeps the moment `about_s` at `x` pixels from the left of the view.
  zoomBy(factor, about_s, x = this.viewport.clientWidth / 2) {
    this.zoom = Math.max(1, Math.min(this.zoom * factor, this.duration_s / NARROWEST_VIEW_S));
    this.track.style.width = `${100 * this.zoom}%`;
    this.viewport.scrollLeft = (about_s / this.duration_s) * this.track.clientWidth - x;
  }

  // Elements are reused, so that one with the focus or the pointer keeps it.
  draw() {
    const { marks, chosen, cursor_s } = this.draft;
    while (this.marks.children.length > marks.length) this.marks.lastChild.remove();
    marks.forEach((mark, at) => {
      const element = this.marks.children[at] ?? this.marks.appendChild(this.template.cloneNode(true));
      const title = `${at + 1} ${this.titleOf(mark)}`;
      element.dataset.at = at;
      element.style.left = this.#percent(mark.start_s);
      element.style.width = this.#percent(mark.end_s - mark.start_s);
      element.classList.toggle("chosen-mark", at === chosen);
      element.classList.toggle("confirmed", Boolean(mark.name));
      element.classList.toggle("unsure", isUnsure(mark));
      element.querySelector("span").textContent = element.title = title;
      for (const handle of element.querySelectorAll(".edge")) {
        const { edge } = handle.dataset;
        handle.ariaLabel = `${edge === "start_s" ? "Start" : "End"} of drill ${at + 1}`;
        describe(handle, mark[edge], this.draft.limits(at, edge));
      }
    });
    this.cursor.style.left = this.#percent(cursor_s);
    describe(this.cursor, cursor_s, [0, this.duration_s]);
  }

  focusChosen() {
    (this.marks.children[this.draft.chosen]?.querySelector(".body") ?? this.cursor).focus();
  }

  // Dragging an edge moves it, dragging over a gap adds a drill, and a click places the cursor.
  #press(down) {
    if (down.button) return;
    const { draft } = this;
    const from_s = this.#timeAt(down);
    const inside = down.target.closest(".mark");
    let { edge } = down.target.dataset;
    const grip_s = edge ? draft.marks[inside.dataset.at][edge] - from_s : 0;
    const canDraw = !inside && down.pointerType !== "touch" && draft.gap(from_s);
    let dragging = false;
    if (inside) draft.chosen = Number(inside.dataset.at);
    if (!edge) draft.cursor_s = from_s;
    this.changed();

    const ended = new AbortController();
    const options = { signal: ended.signal };
    const move = (event) => {
      if (!dragging && Math.abs(event.clientX - down.clientX) < DRAG_PX) return;
      const adding = !edge && canDraw;
      if (adding) {
        edge = event.clientX > down.clientX ? "end_s" : "start_s";
        draft.add(edge === "end_s" ? from_s : from_s - draft.shortest_s, 0);
      }
      if (!edge) return;
      draft.moveEdge(draft.chosen, edge, this.#timeAt(event) + grip_s, dragging || adding);
      dragging = true;
      this.changed();
    };
    addEventListener("pointermove", move, options);
    for (const end of ["pointerup", "pointercancel"]) addEventListener(end, () => ended.abort(), options);
  }

  #nudge(event) {
    const direction = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    const { draft } = this;
    const { target } = event;
    if (!direction || target.role !== "slider") return;
    event.preventDefault();
    const by_s = direction * (event.shiftKey ? 5 : event.altKey ? 0.1 : 0.5);
    if (target === this.cursor) {
      draft.cursor_s = Math.max(0, Math.min(draft.cursor_s + by_s, this.duration_s));
      const under = draft.marks.findIndex((x) => x.start_s < draft.cursor_s && draft.cursor_s < x.end_s);
      if (under >= 0) draft.chosen = under;
    } else {
      const { edge } = target.dataset;
      draft.moveEdge(draft.chosen, edge, draft.mark[edge] + by_s, event.repeat);
    }
    this.changed();
    target.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  #pinch(event) {
    if (!event.ctrlKey) return; // which is also how a trackpad reports a pinch
    event.preventDefault();
    const x = event.clientX - this.viewport.getBoundingClientRect().left;
    this.zoomBy(Math.exp(-event.deltaY / 200), this.#timeAt(event), x);
    this.changed();
  }

  #timeAt({ clientX }) {
    const { left, width } = this.track.getBoundingClientRect();
    return Math.max(0, Math.min((clientX - left) / width, 1)) * this.duration_s;
  }

  #percent(seconds) {
    return `${(100 * seconds) / this.duration_s}%`;
  }

  #drawRuler() {
    const apart_s = (TICK_PX * this.duration_s) / (this.track.clientWidth || 1);
    const labels = ticks(0, this.duration_s - apart_s / 2, apart_s).map(([time, text]) => {
      const label = Object.assign(document.createElement("span"), { textContent: text });
      label.style.left = this.#percent(time);
      return label;
    });
    this.ruler.replaceChildren(...labels);
  }

  async #drawEffort(url) {
    const legs = await fetch(url).then((response) => response.json()).catch(() => null);
    if (!legs) return; // the marks can be edited without it
    const width = this.duration_s / legs.step_s;
    this.effort.setAttribute("viewBox", `0 -102 ${width} 204`);
    for (const [side, sign] of Object.entries({ left: -1, right: 1 })) {
      const outline = legs[side].map((height, at) => `${at + 0.5},${sign * Math.max(height, 1)}`);
      this.effort.querySelector(`.${side}`).setAttribute("points", `0,0 ${outline.join(" ")} ${width},0`);
    }
  }
}

function describe(slider, seconds, [least, most]) {
  slider.ariaValueMin = least.toFixed(1);
  slider.ariaValueMax = most.toFixed(1);
  slider.ariaValueNow = seconds.toFixed(1);
  slider.ariaValueText = clock(seconds, 1);
}
