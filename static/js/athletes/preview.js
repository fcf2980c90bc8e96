// The rows as they were understood, those with errors first.
import { element } from "../common/dom.js";

export function drawRows(table, columns, rows, { enrols }) {
  const titles = ["Row", "Athlete", ...columns.map(({ title }) => title)];
  table.tHead.replaceChildren(element("tr", {}, ...titles.map((each) => element("th", {}, each))));
  const errorsFirst = rows.toSorted((a, b) => !a.errors.length - !b.errors.length);
  table.tBodies[0].replaceChildren(
    ...errorsFirst.flatMap(({ number, name, athlete, shown, errors }) => {
      const known = athlete?.pseudonym ?? (enrols && !errors.length ? "New" : "");
      const row = element(
        "tr",
        { className: errors.length ? "faulty" : "" },
        element("th", { scope: "row" }, String(number)),
        element(
          "td",
          {},
          athlete?.name || name,
          " ",
          element("span", { className: "muted" }, known),
        ),
        ...columns.map(({ key }) => element("td", {}, shown[key] ?? "")),
      );
      if (!errors.length) return [row];
      const message = element("td", { colSpan: titles.length - 1 }, errors.join(" "));
      return [row, element("tr", { className: "faulty fault" }, element("td"), message)];
    }),
  );
}

export function offerColumns(select, table, key) {
  const width = Math.max(table.headings.length, ...table.rows.map(({ cells }) => cells.length));
  const title = (at) => table.headings[at] || `Column ${at + 1}: ${table.rows[0]?.cells[at] ?? ""}`;
  const options = Array.from(
    { length: Math.min(width, 200) },
    (_, at) => new Option(title(at), at),
  );
  select.replaceChildren(new Option("Not in the table", ""), ...options);
  select.value = table.places[key] ?? "";
}
