// Measured numbers and their units. A unit that the table does not give is asked for.
import { decimalMarkOf, isEitherWay, splitNumber, valueOf } from "../tables/numbers.js";
import { splitHeading, unitNamed } from "../tables/units.js";
import { isBlank } from "./cells.js";

const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d))?([.,]\d+)?$/;
const HOURS_AND_MINUTES = /^(\d+) ?h(?:rs?)? ?([0-5]?\d) ?(?:m|mins?)?$/i;
const LONGEST_IN_DAYS = 0.5;
const FIGURES = new Intl.NumberFormat("en-GB", { maximumFractionDigits: 1 });

const symbolOf = ({ spellings }) => spellings[0];
const isDuration = ({ measured_in }) => measured_in[0].sent_as === "min";

export class Quantities {
  #columns = new Map(); // by key: { heading, unit?, usual }
  #mark;
  #doubtful;

  constructor(table, columns) {
    const cellsOf = ({ key }) => table.rows.map(({ cells }) => cells[table.places[key]] ?? "");
    this.#mark = decimalMarkOf(columns.flatMap(cellsOf));
    for (const column of columns) {
      const [at, cells] = [table.places[column.key], cellsOf(column)];
      const heading = table.headings[at] || column.title;
      const numbers = cells.map(splitNumber).filter(Boolean);
      const usual = upperQuartile(numbers.map((each) => valueOf(each, this.#mark)));
      // The unit may stand in a row of its own, under the heading.
      const unit =
        splitHeading(heading, column.measured_in).unit ??
        unitNamed(cells[0] ?? "", column.measured_in);
      // A workbook keeps 1:35:00 as a fraction of a day, whatever the heading says.
      const mayBeDays = isDuration(column) && usual < LONGEST_IN_DAYS;
      this.#columns.set(column.key, { heading, usual, unit: mayBeDays ? undefined : unit, cells });
      this.#doubtful ??= numbers.find(isEitherWay);
    }
  }

  /** Gives { value, shown, unit }, where `unit` is the one that the value is sent in. */
  read({ texts }, column, ask) {
    const text = texts[column.key];
    if (isBlank(text)) return { value: "", shown: "" };
    const minutes = isDuration(column) ? this.#onTheClock(text, column, ask) : undefined;
    if (minutes !== undefined) return sent(minutes, "min");
    const number = splitNumber(text);
    const stated = [number?.suffix, texts.unit].filter((each) => each && !isBlank(each));
    const units = stated.map((each) => unitNamed(each, column.measured_in));
    if (!number || (number.suffix && !units[0])) {
      throw new Error(`${column.title}: “${text}” is not a number of 0 or more.`);
    }
    if (units.includes(undefined)) {
      const known = column.measured_in.map(symbolOf).join(", ");
      throw new Error(`The unit “${texts.unit}” is none of ${known}.`);
    }
    const headed = this.#columns.get(column.key).unit;
    if (headed && units.some((each) => each !== headed)) {
      throw new Error(`${column.title}: the heading and the row give different units.`);
    }
    const unit = units[0] ?? headed ?? this.#askUnit(column, ask);
    const mark = this.#mark ?? (isEitherWay(number) ? this.#askMark(ask) : undefined);
    return sent(valueOf(number, mark) * unit.factor, unit.sent_as);
  }

  #onTheClock(text, column, ask) {
    const spelt = text.match(HOURS_AND_MINUTES);
    if (spelt) return 60 * spelt[1] + Number(spelt[2]);
    const [, first, second, third] = text.match(CLOCK) ?? [];
    if (!first) return undefined;
    if (third) return 60 * first + Number(second) + third / 60;
    const inHours = this.#firstPart(column, ask) === "hours";
    return inHours ? 60 * first + Number(second) : Number(first) + second / 60;
  }

  #firstPart(column, ask) {
    const known = this.#columns.get(column.key);
    const { heading, cells } = known;
    if (/h:mm(?!:)/i.test(heading)) return "hours";
    if (/(?<!:m?)m:ss/i.test(heading)) return "minutes";
    known.isLong ??= cells.some((each) => /^[1-9]\d+:\d\d$/.test(each));
    return ask({
      ...{ title: "Clock", text: heading, label: `What are the times under “${heading}”?` },
      options: [
        ["hours", "Hours and minutes"],
        ["minutes", "Minutes and seconds"],
      ],
      likely: known.isLong ? "minutes" : "hours",
    });
  }

  #askUnit(column, ask) {
    const known = this.#columns.get(column.key);
    known.question ??= this.#unitQuestion(column, known);
    return unitNamed(ask(known.question), column.measured_in);
  }

  #unitQuestion({ key, measured_in, typical }, { heading, usual }) {
    const legs = ["left", "right"].map((each) => this.#columns.get(each));
    const isPair = ["left", "right"].includes(key) && legs.every((each) => each && !each.unit);
    const text = isPair ? legs.map((each) => each.heading).join("” and “") : heading;
    // Size tells metres from kilometres, but not from yards: so the first that fits is likeliest.
    const misfit = ({ factor }) => Math.abs(Math.log((usual * factor) / typical));
    const least = Math.min(...measured_in.map(misfit));
    const likely = measured_in.find((each) => misfit(each) < least + Math.log(1.7));
    return {
      ...{ title: "Unit", text, label: `The unit of “${text}”` },
      options: measured_in.map((each) => [symbolOf(each), each.label]),
      likely: likely && symbolOf(likely),
    };
  }

  #askMark(ask) {
    const number = this.#doubtful;
    const plain = (mark) => String(valueOf(number, mark));
    return ask({
      ...{ title: "Number", text: number.digits, label: `Which number is ${number.digits}?` },
      options: [
        [".", `${plain(".")}: a point marks the decimals`],
        [",", `${plain(",")}: a comma marks the decimals`],
      ],
      why: "The answer holds for every number in the table.",
    });
  }
}

function sent(value, unit) {
  return {
    value: String(Number(value.toFixed(3))),
    shown: `${FIGURES.format(value)} ${unit}`,
    unit,
  };
}

function upperQuartile(values) {
  const sorted = Float64Array.from(values.filter(Boolean)).sort();
  return sorted[Math.floor(0.75 * sorted.length)];
}
