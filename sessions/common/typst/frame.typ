// What the reports share. Strings from the JSON are only ever placed, never evaluated.
#let report = json(bytes(sys.inputs.report))

#let ink = rgb("#18202c")
#let muted = rgb("#596475")
#let rule = rgb("#d5d9e0")
#let accent = rgb("#1d5aa8")
#let sunken = rgb("#f4f5f7")
#let colours = (
  red: rgb("#b7231c"),
  amber: rgb("#d18500"),
  unknown: rgb("#8a94a3"),
  partial: rgb("#8dbfa2"),
  green: rgb("#196c3f"),
)

#let quiet(body) = text(fill: muted, size: 7.5pt, body)

// Each level has its own shape, which survives a black and white printer.
#let mark(level, size: 7pt) = box(width: size, height: size, baseline: 0.5pt, {
  let (colour, radius) = (colours.at(level), size / 2)
  if level == "red" {
    polygon(fill: colour, (radius, -0.1 * size), (1.1 * size, radius), (radius, 1.1 * size), (-0.1 * size, radius))
  } else if level == "amber" {
    polygon(fill: colour, (radius, 0pt), (size, size), (0pt, size))
  } else if level == "green" {
    circle(radius: radius, fill: colour)
  } else {
    let half = gradient.linear((colours.green, 0%), (colours.green, 50%), (white, 50%), (white, 100%))
    circle(radius: radius, fill: if level == "partial" { half } else { white }, stroke: 0.7pt + muted)
  }
})

#let flag(level, words: none) = box[#mark(level) #text(
  weight: if level in ("red", "amber") { "bold" } else { "regular" },
  if words == none { upper(level.first()) + level.slice(1) } else { words },
)]

#let findings(verdict) = {
  for reason in verdict.reasons { par(reason) }
  if verdict.evidence != "" { par(text(fill: muted, verdict.evidence)) }
  for caution in verdict.cautions { par(emph(caution)) }
}

#let reported(verdict) = (
  if verdict.is_sore { strong(verdict.soreness) } else { [#verdict.soreness] },
  ..if verdict.pains == () { (text(fill: muted)[No pain recorded],) } else { verdict.pains },
)

#let decided(status) = {
  par[*#status.availability.* #status.advice #if status.decisions != () [Decided: #status.decisions.join(", ").] #if status.undecided [*Awaiting a decision.*]]
}

#let ruled(columns, headings, ..cells) = table(
  columns: columns,
  stroke: (_, y) => (bottom: 0.5pt + rule),
  fill: (_, y) => if y == 0 { sunken },
  table.header(..headings.map(quiet)),
  ..cells,
)

#let plot(chart, height, dot: 4.5pt, bars: false) = layout(size => box(width: 100%, height: height, {
  let at(x, y) = (x * size.width, (1 - y) * height)
  if chart.band != () {
    let (low, high) = chart.band
    place(top + left, dy: (1 - high) * height, rect(width: 100%, height: (high - low) * height, fill: accent.lighten(88%)))
  }
  let margin = chart.at("margin", default: none)
  if margin != none { place(bottom + left, rect(width: 100%, height: margin * height, fill: colours.amber.lighten(88%))) }
  for (x, low, high) in chart.at("intervals", default: ()) {
    place(top + left, line(start: at(x, low), end: at(x, high), stroke: 2.6pt + accent.lighten(60%)))
  }
  place(top + left, line(start: at(0, 0), end: at(1, 0), stroke: 0.5pt + rule))
  if chart.zero != none { place(top + left, line(start: at(0, chart.zero), end: at(1, chart.zero), stroke: 0.4pt + muted.lighten(40%))) }
  for x in chart.injuries {
    place(top + left, line(start: at(x, 0), end: at(x, 1), stroke: (paint: ink, thickness: 0.7pt, dash: "dashed")))
  }
  let (stems, dots) = if bars { (chart.points, ()) } else { ((), chart.points) }
  for (x, y, _) in stems { place(top + left, line(start: at(x, 0), end: at(x, y), stroke: 1pt + muted.lighten(30%))) }
  for (from, to) in dots.windows(2) {
    place(top + left, line(start: at(..from.slice(0, 2)), end: at(..to.slice(0, 2)), stroke: 0.7pt + accent))
  }
  for (x, y, level) in dots {
    let (dx, dy) = at(x, y)
    let (width, shape) = if level == none { (2.6pt, circle(radius: 1.3pt, fill: accent)) } else { (dot, mark(level, size: dot)) }
    place(top + left, dx: dx - width / 2, dy: dy - width / 2, shape)
  }
}))

#let chart(chart, height: 20mm, bars: false) = grid(
  columns: (17pt, 1fr),
  column-gutter: 5pt,
  row-gutter: 5pt,
  [], text(size: 8pt, weight: "bold", chart.title),
  box(width: 100%, height: height, {
    place(top + right, dy: -2pt, quiet(chart.values.last()))
    place(bottom + right, dy: 2pt, quiet(chart.values.first()))
  }),
  if chart.points == () { box(width: 100%, height: height, fill: sunken, align(center + horizon, quiet[Never judged])) } else { plot(chart, height, bars: bars) },
  [], quiet[#chart.dates.first() #h(1fr) #chart.dates.last()],
)

#let section(body) = block(breakable: false, above: 18pt, body)

#let frame(facts, wide: false, dated: "As of ", body) = {
  set document(title: report.title + ", " + report.date)
  set text(font: ("Inter", "Liberation Sans", "Arial", "Helvetica", "DejaVu Sans"), size: 8.5pt, fill: ink, lang: "en", region: "GB")
  set par(leading: 0.5em, spacing: 0.7em)
  set page(
    paper: "a4",
    flipped: wide,
    margin: (x: 15mm, top: 19mm, bottom: 21mm),
    header: quiet[#report.club #h(1fr) #if report.simulated [*Demo club: athletes, recordings and injuries are simulated.* #h(1fr)] Medical, in confidence],
    footer: context text(fill: muted, size: 6.5pt, grid(
      columns: (1fr, auto),
      column-gutter: 4mm,
      [Touchline supports a clinician's judgement. It is not a medical device, and its flags and figures have not been clinically validated.],
      [Made #report.made · #counter(page).display("1 of 1", both: true)],
    )),
  )
  set table.cell(breakable: false)
  show heading.where(level: 1): set text(size: 19pt)
  show heading.where(level: 2): set text(size: 11pt)
  show heading.where(level: 2): set block(above: 16pt, below: 8pt)
  heading(report.title)
  text(fill: muted, size: 9.5pt, (dated + report.date, ..facts).join(" · "))
  v(6pt)
  if report.at("notice", default: "") != "" { par(strong(report.notice)) }
  if report.at("unstudied", default: "") != "" { par(strong(report.unstudied)) }
  body
}

#let reading-the-flags() = section[
  == Reading the flags
  #set text(size: 8pt)
  #grid(
    columns: (auto, 1fr),
    gutter: 7pt,
    [#flag("red") #h(3pt) #flag("amber")], [The screening departs from what is expected of this athlete: red more so. A flag is a reason to examine, not a diagnosis.],
    flag("unknown"), [Not screened, or nothing to judge it against. It does not mean cleared.],
    flag("partial", words: "Partly green"), [Nothing unusual in the groups that were judged, but at least one group is unknown.],
    flag("green"), [Nothing unusual was found. It does not rule an injury out.],
    [Soreness], [The athlete's own word, from 0 to 10. It raises no flag, but from 7 the athlete is to be examined.],
    [Provisional], [Judged with fewer than five of the athlete's own safe screenings.],
    [Score], [From 0 to 1: how unusual a screening is. It is not a probability of injury.],
  )
  #quiet[Flags are as they were judged on #report.made. #if report.models != "" [Judged by #report.models.] The networks that clean, find and name drills were trained in part on simulated recordings.]
]
