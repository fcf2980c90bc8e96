// The drills as they are being edited, with undo and redo. It knows nothing of the page.
//
// A mark's `name` and `side` are a person's word, and its `guess` the models'. Marks are in time
// order, never overlap, and are replaced rather than changed, so that earlier states stay as they were.

const NEW_MARK_S = 15;
const UNMEASURED = { guess: null, candidates: [], position: null, measured_sides: [] };
const words = (marks) => marks.map(({ name, start_s, end_s, side }) => ({ name, start_s, end_s, side }));
const alike = (one, other) => JSON.stringify(words(one)) === JSON.stringify(words(other));
const rounded = (seconds) => Math.round(seconds * 1000) / 1000;

export const isUnsure = (mark) => !mark.name && !mark.guess;

export class Draft {
  chosen = 0;
  cursor_s = 0;

  constructor(sheet, shortest_s) {
    this.shortest_s = shortest_s;
    this.reset(sheet);
  }

  reset(sheet) {
    this.sheet = sheet;
    this.past = [];
    this.future = [];
    // Whether a mark began as unsure sets its place in the list, so no row moves under the hand.
    this.marks = sheet.drills.map((mark) => ({ ...mark, first: sheet.measured && isUnsure(mark) }));
    this.#keepChoice();
  }

  get mark() {
    return this.marks[this.chosen];
  }

  get words() {
    return words(this.marks);
  }

  get isChanged() {
    return !alike(this.marks, this.sheet.drills);
  }

  // The marks' indices, with the unsure first.
  get order() {
    return [...this.marks.keys()].sort((a, b) => this.marks[b].first - this.marks[a].first);
  }

  // How far an edge of a mark can go.
  limits(at, edge) {
    const { start_s, end_s } = this.marks[at];
    return edge === "start_s"
      ? [this.marks[at - 1]?.end_s ?? 0, end_s - this.shortest_s]
      : [start_s + this.shortest_s, this.marks[at + 1]?.start_s ?? this.sheet.duration_s];
  }

  // With `continuing`, the move is part of the last one, and is undone with it.
  moveEdge(at, edge, seconds, continuing = false) {
    const [least, most] = this.limits(at, edge);
    const moved = { ...this.marks[at], [edge]: rounded(Math.min(Math.max(seconds, least), most)) };
    if (continuing) this.marks = this.marks.with(at, moved);
    else this.#change(this.marks.with(at, moved));
  }

  // The two sets of a drill that was found as one are named together.
  rename(at, name) {
    const own = this.marks[at];
    const isTwin = (mark) => own.position !== null && mark.position === own.position && !mark.name;
    this.#change(this.marks.map((mark) => (mark === own || isTwin(mark) ? { ...mark, name } : mark)));
  }

  setSide(at, side) {
    this.#change(this.marks.with(at, { ...this.marks[at], side }));
  }

  confirmAll() {
    this.#change(this.marks.map((mark) => ({ ...mark, name: mark.name ?? mark.guess })));
  }

  get canSplit() {
    return this.mark?.end_s - this.mark?.start_s >= 2 * this.shortest_s;
  }

  split() {
    const { start_s, end_s } = this.mark;
    const fits = start_s + this.shortest_s <= this.cursor_s && this.cursor_s <= end_s - this.shortest_s;
    const cut_s = rounded(fits ? this.cursor_s : (start_s + end_s) / 2);
    const half = { ...this.mark, position: null, measured_sides: [] };
    this.#change(this.marks.toSpliced(this.chosen, 1, { ...half, end_s: cut_s }, { ...half, start_s: cut_s }));
  }

  merge() {
    const [one, next] = this.marks.slice(this.chosen);
    const [name, side] = [one.name ?? next.name, one.side === next.side ? one.side : null];
    const whole = { ...one, name, side, end_s: next.end_s, position: null, measured_sides: [] };
    this.#change(this.marks.toSpliced(this.chosen, 2, whole));
  }

  remove() {
    this.#change(this.marks.toSpliced(this.chosen, 1));
  }

  // The first free stretch from a time on, or else the last before it.
  gap(from_s = this.cursor_s) {
    const gaps = [...this.marks, { start_s: this.sheet.duration_s }]
      .map((mark, at) => ({ at, start_s: this.marks[at - 1]?.end_s ?? 0, end_s: mark.start_s }))
      .filter((gap) => gap.end_s - gap.start_s >= this.shortest_s);
    return gaps.find((gap) => gap.end_s > from_s) ?? gaps.at(-1);
  }

  add(from_s = this.cursor_s, length_s = NEW_MARK_S) {
    const gap = this.gap(from_s);
    const start_s = rounded(Math.max(gap.start_s, Math.min(from_s, gap.end_s - this.shortest_s)));
    const end_s = rounded(Math.min(start_s + Math.max(length_s, this.shortest_s), gap.end_s));
    this.chosen = gap.at;
    this.#change(this.marks.toSpliced(gap.at, 0, { ...UNMEASURED, name: null, side: null, first: true, start_s, end_s }));
  }

  undo() {
    this.#travel(this.past, this.future);
  }

  redo() {
    this.#travel(this.future, this.past);
  }

  #travel(from, to) {
    to.push(this.marks);
    this.marks = from.pop();
    this.#keepChoice();
  }

  #change(marks) {
    this.past.push(this.marks);
    this.future = [];
    this.marks = marks;
    this.#keepChoice();
  }

  #keepChoice() {
    this.chosen = Math.max(0, Math.min(this.chosen, this.marks.length - 1));
  }
}
