#import "frame.typ": *

#let rehab(each) = {
  heading(level: 2, each.title)
  block(sticky: true, {
    par[#strong(each.standing) · #each.facts.join(" · ")]
    for line in each.lines { par(line) }
  })
  set text(size: 8pt)
  ruled(
    (24mm, 1fr, 22mm, 1fr),
    ([Stage], [Criterion], [State], [Evidence]),
    inset: 3.5pt,
    ..each.stages.map(((name, checks)) => (
      table.cell(rowspan: checks.len(), strong(name)),
      checks.map(check => (check.title, if check.is_outstanding { strong(check.state) } else { check.state }, check.evidence)),
    )).flatten(),
  )
  if each.charts != () {
    block(breakable: false, {
      grid(columns: (1fr, 1fr), gutter: 5mm, ..each.charts.map(one => chart(one, height: if one.margin == none { 9mm } else { 20mm })))
      if each.charts.first().margin != none {
        quiet[A bar is the 90% interval, over up to three rehab days. A leg has recovered when its bar is clear of the shaded loss of 15% or more, and its point is within 10%.]
      }
    })
  }
  if each.notes != () { ruled((auto, 1fr, auto), ([Date], [Note], [By]), inset: 3.5pt, ..each.notes.flatten()) }
}
