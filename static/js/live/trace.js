// The last seconds of each lead, the newest at the right. A gap in the feed is left blank.

const PIXELS_A_SECOND = 90; // at the least; a narrow screen shows fewer seconds
const SQUARE_S = 0.2;
const SQUARES_UV = [250, 500, 1000, 2000, 5000, 20_000, 100_000, 500_000];
const ROWS = 5; // squares to a lead

export class Trace {
  #canvas;
  #trace = null;
  #squares = {}; // by lead, the µV in a square

  constructor(canvas) {
    this.#canvas = canvas;
    const redraw = () => this.draw(this.#trace);
    addEventListener("resize", redraw);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
  }

  draw(trace) {
    const canvas = this.#canvas;
    this.#trace = trace;
    canvas.hidden = !trace;
    if (!trace) return;
    const leads = Object.entries(trace.leads);
    const width = canvas.clientWidth;
    const seconds = Math.min(leads[0][1].length / trace.rate_hz, width / PIXELS_A_SECOND);
    const square = (SQUARE_S * width) / seconds;
    const height = leads.length * ROWS * square;
    [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
    const pen = canvas.getContext("2d");
    const style = getComputedStyle(canvas);
    const colour = (name) => style.getPropertyValue(`--${name}`);
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.font = `600 12px ${style.fontFamily}`;
    pen.strokeStyle = colour("line");
    drawGrid(pen, width, height, square);

    leads.forEach(([name, all], place) => {
      const values = all.slice(-Math.round(seconds * trace.rate_hz));
      const known = values.filter((value) => value !== null);
      const [low, high] = [Math.min(0, ...known), Math.max(0, ...known)];
      const size = this.#squareFor(name, high - low);
      const top = place * ROWS * square;
      const zero = top + square * (ROWS / 2 + Math.round((low + high) / size) / 2);
      pen.strokeStyle = colour("text");
      drawLine(pen, values, width / (values.length - 1), (uv) => zero - (uv / size) * square);
      const label = `${name} · ${size / 1000} mV a square`;
      pen.fillStyle = colour("surface");
      pen.fillRect(4, top + 2, pen.measureText(label).width + 8, 16);
      pen.fillStyle = colour("muted");
      pen.fillText(label, 8, top + 14);
    });
  }

  // The scale holds until the trace no longer fits or has become small, so that it does not jump.
  #squareFor(name, span) {
    const present = this.#squares[name];
    if (present && span < present * (ROWS - 0.5) && span > present * 1.5) return present;
    const fitting = SQUARES_UV.find((size) => span < size * (ROWS - 1)) ?? SQUARES_UV.at(-1);
    return (this.#squares[name] = fitting);
  }
}

function drawGrid(pen, width, height, square) {
  pen.beginPath();
  for (let x = width - square; x > 1; x -= square) {
    pen.moveTo(x, 0);
    pen.lineTo(x, height);
  }
  for (let y = square; y < height - 1; y += square) {
    pen.moveTo(0, y);
    pen.lineTo(width, y);
  }
  pen.stroke();
}

function drawLine(pen, values, step, heightOf) {
  pen.beginPath();
  Object.assign(pen, { lineWidth: 1.25, lineJoin: "round" });
  values.forEach((value, at) => {
    if (value === null) return;
    if (values[at - 1] == null) pen.moveTo(at * step, heightOf(value));
    else pen.lineTo(at * step, heightOf(value));
  });
  pen.stroke();
}
