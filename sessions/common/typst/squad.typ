#import "frame.typ": *
#show: frame.with(wide: true, ("Each athlete's last screening, if at most " + str(report.current_days) + " days old",))

#let tile(count, words) = rect(width: 100%, fill: sunken, radius: 3pt, inset: 7pt, stack(
  spacing: 6pt,
  text(size: 16pt, weight: "bold", str(count)),
  words,
))
#grid(
  columns: (1fr,) * 7,
  gutter: 5pt,
  ..report.tally.map(((level, words, count)) => tile(count, flag(level, words: words))),
  tile(report.injured, [Injured or ill]),
  tile(report.not_screened, [No recent flag]),
)

#if report.rows != () [
  == Screened, the worst first #h(4pt) #text(weight: "regular", quiet[Forces are left / right])
  #set text(size: 8pt)
  #ruled(
    (31mm, 26mm, 20mm, 20mm, 20mm, 1fr, 26mm),
    ([Athlete], [Flag], ..report.rows.first().groups.map(each => each.title), [Why], [Score, #report.weeks.len() weeks]),
    inset: (x: 3pt, y: 5pt),
    ..report.rows.map(row => (
      ..(
        [*#row.athlete* #quiet(row.id) \ #quiet[#row.screened \ #row.age]],
        [#flag(row.level, words: row.words) \ #quiet(row.baseline)],
        ..row.groups.map(each => [#flag(each.level) #if each.side != none [\ #h(9pt) #each.side]]),
      ).map(each => table.cell(stroke: (bottom: none), inset: (bottom: 2pt), each)),
      table.cell(rowspan: 2, {
        for remark in row.remarks { par(strong(remark)) }
        findings(row)
        decided(row)
      }),
      table.cell(rowspan: 2, plot(row.trend, 6.5mm, dot: 3pt)),
      table.cell(colspan: 5, inset: (top: 3pt), {
        set text(size: 7.5pt)
        par(reported(row).join(" · "))
        if row.forces != () { par(row.forces.map(box).join(" · ")) }
      }),
    )).flatten(),
  )
]

#if report.unscreened != () [
  == No recent flag, and so not cleared
  #ruled((31mm, 1fr), ([Athlete], [What is known]), inset: (x: 3pt, y: 4pt), ..report.unscreened.map(row => (
    [*#row.athlete* #quiet(row.id)],
    { par((row.last, ..row.remarks).join(" ")); decided(row) },
  )).flatten())
]

#let tallest = calc.max(..report.weeks.map(week => week.counts.map(each => each.last()).sum(default: 0)))
#if tallest > 0 {
  section[
    == Athletes by their worst flag of each week
    #let part(level, count) = {
      let height = 34mm * count / tallest
      let label = text(size: 6pt, fill: if level in ("red", "green") { white } else { ink }, [#count #if level == "partial" [partly] else { level }])
      box(width: 100%, height: height, fill: colours.at(level), stroke: 0.5pt + white, if height > 5pt { align(center + horizon, label) })
    }
    #grid(
      columns: (1fr,) * report.weeks.len(),
      gutter: 4pt,
      align: center + bottom,
      ..report.weeks.map(week => stack(dir: btt, ..week.counts.map(each => part(..each)))),
      ..report.weeks.map(week => quiet(week.ending)),
    )
    #quiet[Seven days up to each date.]
  ]
}

#reading-the-flags()
