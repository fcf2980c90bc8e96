// An outcome's plots. They arrive laid out, in millimetres from the lower left corner.
#import "frame.typ": *

#let inks = (
  left: rgb("#2468bd"),
  right: rgb("#8146b8"),
  both: rgb("#414d5e"),
  teal: rgb("#0b8484"),
  rust: rgb("#c2571a"),
  pink: rgb("#c23a86"),
  olive: rgb("#77801a"),
  grey: rgb("#8a94a3"),
)

#let dot(shape, colour, r) = if shape == "circle" {
  circle(radius: r, fill: colour)
} else if shape == "square" {
  square(size: 2 * r, fill: colour)
} else if shape == "diamond" {
  polygon(fill: colour, (r, -0.2 * r), (2.2 * r, r), (r, 2.2 * r), (-0.2 * r, r))
} else {
  polygon(fill: colour, (r, 0pt), (2 * r, 2 * r), (0pt, 2 * r))
}

#let drawn(ink, runs, height) = {
  let colour = inks.at(ink.colour)
  for run in runs {
    let points = run.map(((x, y)) => (x * 1mm, (height - y) * 1mm))
    let path = (curve.move(points.first()), ..points.slice(1).map(curve.line))
    if ink.style in ("area", "bars") {
      let fill = colour.transparentize((1 - ink.opacity) * 100%)
      place(top + left, curve(fill: fill, stroke: 0.3pt + fill, ..path, curve.close(mode: "straight")))
    } else if ink.style == "points" or points.len() == 1 {
      let r = if ink.dense { 0.7pt } else { 1.5pt }
      for (x, y) in points { place(top + left, dx: x - r, dy: y - r, dot(ink.shape, colour, r)) }
    } else {
      let thickness = if ink.dense or ink.style == "dashed" { 0.5pt } else { 0.9pt }
      let dash = if ink.dash == () { none } else { ink.dash.map(each => each * 0.55pt) }
      place(top + left, curve(stroke: (paint: colour, thickness: thickness, dash: dash, join: "round"), ..path))
    }
  }
}

#let swatch(ink) = box(width: 5mm, height: 2mm, drawn(
  ink + (dense: false),
  (if ink.style in ("area", "bars") { ((1, 0), (1, 2), (4, 2), (4, 0)) } else if ink.style == "points" { ((2.5, 1),) } else { ((0, 1), (5, 1)) },),
  2,
))

#let axes(plot) = {
  set text(size: 6.5pt, fill: muted)
  let (width, height) = plot.size
  let grid-line(from, to) = place(top + left, line(start: from, end: to, stroke: 0.3pt + rule))
  let slot = if plot.x_names > 0 { width / plot.x_names * 1mm } else { 20mm }
  grid(
    columns: (plot.left * 1mm, width * 1mm),
    row-gutter: 3pt,
    box(width: 100%, height: height * 1mm, {
      place(horizon + left, rotate(-90deg, reflow: true, box(width: (height + 6) * 1mm, align(center, plot.labels.last()))))
      for (y, words) in plot.y_ticks { place(top + right, dx: -2pt, dy: (height - y) * 1mm - 2.3pt, words) }
    }),
    box(width: 100%, height: height * 1mm, fill: sunken, clip: true, {
      if plot.x_names == 0 { for (x, _) in plot.x_ticks { grid-line((x * 1mm, 0mm), (x * 1mm, height * 1mm)) } }
      for (y, _) in plot.y_ticks { grid-line((0mm, (height - y) * 1mm), (width * 1mm, (height - y) * 1mm)) }
      for each in plot.strokes { drawn(each, each.runs, height) }
    }),
    [],
    context {
      let labels = plot.x_ticks.map(((_, words)) => box(width: slot, align(center, if plot.turned > 0 {
        rotate(-90deg, reflow: true, box(width: plot.turned * 1mm, align(right, words)))
      } else { words })))
      box(width: 100%, height: calc.max(0pt, ..labels.map(each => measure(each).height)), {
        for ((x, _), label) in plot.x_ticks.zip(labels) { place(top + left, dx: x * 1mm - slot / 2, label) }
      })
    },
    [], align(center, plot.labels.first()),
  )
}

#let plot-rows(rows) = for row in rows {
  for plots in row.plots.chunks(row.abreast) {
    let blanks = ([],) * (row.abreast - plots.len())
    block(breakable: false, above: 13pt, grid(
      columns: (1fr,) * row.abreast,
      column-gutter: 6mm,
      row-gutter: 5pt,
      ..plots.map(plot => {
        par(strong(plot.title))
        if plot.key != () { par(quiet(plot.key.map(each => box[#swatch(each) #each.name]).join(h(7pt, weak: true) + sym.zws))) }
      }), ..blanks,
      ..plots.map(axes), ..blanks,
      ..plots.map(plot => quiet(plot.note)),
    ))
  }
}

#let trend(chart, height: 11mm) = {
  set text(size: 6pt, fill: muted)
  v(3pt)
  grid(
    columns: (auto, 1fr),
    gutter: 3pt,
    box(height: height, align(right, stack(chart.values.last(), 1fr, chart.values.first()))),
    plot(chart, height),
    [], [#chart.dates.first() #h(1fr) #chart.dates.last()],
  )
}

#let trend-key = quiet[Only results of the same condition are compared, and a dashed line in a trend is an injury. A change may be no more than day-to-day variation.]

// Headline figures side by side, each above its trend.
#let headlines(figures) = for row in figures.chunks(5) {
  let parts = (
    each => quiet(each.title),
    each => text(size: if each.value.len() > 16 { 9pt } else { 13pt }, weight: "bold", each.value),
    each => for remark in each.remarks { par(quiet(remark)) },
    each => if each.chart != none { trend(each.chart) },
  )
  block(breakable: false, below: 10pt, grid(
    columns: (1fr,) * calc.max(row.len(), 3),
    column-gutter: 4mm,
    row-gutter: 5pt,
    ..parts.map(part => row.map(part) + ([],) * calc.max(3 - row.len(), 0)).flatten(),
  ))
}
