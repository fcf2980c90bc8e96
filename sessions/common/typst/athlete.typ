#import "frame.typ": *
#import "rehab.typ": rehab
#import "plots.typ": headlines, trend-key
#show: frame.with(report.facts)

#for remark in report.remarks { par(strong(remark)) }
#decided(report)
#if not report.is_current [No recent screening has a flag that counts, so no muscle group is cleared.]
#if report.latest != none {
  let verdict = report.latest
  block(width: 100%, fill: sunken, stroke: (left: 3pt + colours.at(verdict.level)), inset: 10pt, breakable: false, grid(
    columns: (1fr, 56mm),
    column-gutter: 8mm,
    {
      par[#mark(verdict.level, size: 10pt) #text(size: 14pt, weight: "bold", verdict.words)]
      par(quiet((verdict.screened, verdict.age, verdict.baseline).join(" · ")))
      findings(verdict)
      if verdict.opinion != none { par(quiet(verdict.opinion)) }
    },
    {
      grid(
        columns: (1fr, 30mm),
        row-gutter: 9pt,
        ..verdict.groups.map(each => (strong(each.title), [#flag(each.level)#if each.side != none [, #each.side]])).flatten(),
      )
      v(3pt)
      for each in reported(verdict) { par(each) }
    },
  ))
}

#if report.latest != none {
  section[
    == Score of each muscle group
    #grid(columns: (1fr,) * 3, gutter: 6mm, ..report.scores.map(chart))
    #quiet[In every chart a dashed line is an injury. A blue band is this athlete's usual range, where 95% of healthy values should fall; one value outside it is no flag.]
  ]
}

#if report.injuries != () [
  == Injuries
  #ruled((auto, auto, 1fr, auto, auto), ([Date], [Injury], [Details], [Returned], [Days lost]), ..report.injuries.flatten())
]

#for each in report.rehabs { rehab(each) }

#for test in report.tests {
  section[
    == #test.title #h(4pt) #text(weight: "regular", quiet(test.facts.join(" · ")))
    #grid(columns: (1fr,) * calc.max(test.legs.len(), 2), gutter: 6mm, ..test.legs.map(leg => {
      chart(leg.chart, height: 15mm)
      pad(left: 22pt, quiet(leg.usual))
    }))
  ]
}

#if report.pain != none {
  section[
    == Pain and soreness
    #set text(size: 8pt)
    #grid(
      columns: (1fr, 1fr),
      gutter: 6mm,
      if report.pain.rows == () [No pain was recorded in the past year.] else {
        ruled((auto, 1fr), ([Date], [Pain]), inset: 3.5pt, ..report.pain.rows.flatten())
        if report.pain.earlier > 0 { quiet[Earlier reports in the past year: #report.pain.earlier.] }
      },
      if report.pain.soreness.points == () [Soreness was not asked.] else { chart(report.pain.soreness, height: 15mm) },
    )
  ]
}

#if report.load != none {
  section[
    == Running load #h(4pt) #text(weight: "regular", quiet(report.load.facts))
    #set text(size: 8pt)
    #ruled(
      (1fr, auto, 48mm, auto, 48mm),
      ([Measure], ..report.load.windows.map(each => (each, [])).flatten()),
      inset: 3.5pt,
      [Days with a record], ..report.load.coverage.map(each => table.cell(colspan: 2, each)),
      ..report.load.rows.map(((title, totals)) => (title, totals.map(((total, usual)) => (total, text(fill: muted, usual))))).flatten(),
    )
    #if report.load.chart != none { chart(report.load.chart, height: 12mm, bars: true) }
    #quiet[Load is context, and never raises a flag. #report.load.method]
  ]
}

#for drill in report.drills {
  section[
    == #drill.title
    #flag(drill.level)#if drill.provisional [, provisional] #h(4pt) #quiet[Last done #drill.date]
    #set text(size: 8pt)
    #grid(
      columns: (1fr, 58mm),
      column-gutter: 6mm,
      ruled(
        (1fr, 21mm, 32mm, 11mm),
        ([Metric], [Value], [Usual range], []),
        inset: 3.5pt,
        ..drill.rows.map(row => if row.value == none {
          (row.title, table.cell(colspan: 3, quiet[Missing. #row.why]))
        } else {
          (row.title, row.value, text(fill: muted, row.usual), strong(row.outside))
        }).flatten(),
      ),
      stack(spacing: 7pt, ..drill.charts.map(chart.with(height: 10mm))),
    )
  ]
}

#if report.drills != () { section[
  == What the metrics mean
  #set text(size: 8pt)
  #grid(columns: (auto, 1fr), gutter: 7pt, ..report.meanings.map(((title, meaning)) => (strong(title), meaning)).flatten())
] }

#for (at, each) in report.assessments.enumerate() {
  section[
    == #each.title #h(4pt) #text(weight: "regular", quiet(each.date))
    #headlines(each.headlines)
    #for warning in each.warnings { par(quiet[*Warning:* #warning]) }
    #if each.caution != "" { par(quiet(each.caution)) }
    #if at == report.assessments.len() - 1 { par(trend-key) }
  ]
}

#reading-the-flags()
