#import "frame.typ": *
#import "plots.typ": headlines, plot-rows, trend-key
#show: frame.with(report.facts, dated: "")

#if report.note != "" { par(report.note) }
#if report.warnings != () {
  block(width: 100%, fill: colours.amber.lighten(88%), stroke: (left: 3pt + colours.amber), inset: 8pt, for each in report.warnings { par(each) })
}
#block(width: 100%, fill: sunken, inset: 10pt, breakable: false, {
  headlines(report.headlines)
  if report.headlines.any(each => each.remarks != ()) { par(trend-key) }
  if report.caution != "" { par(quiet(report.caution)) }
})

#if report.missing != () [
  == Not measured
  #for (names, reason) in report.missing { block(breakable: false, par[#reason \ #quiet(names)]) }
]

#plot-rows(report.plots)

#if report.figures != () [
  == The figures, and what they mean
  #set text(size: 8pt)
  #ruled(
    (50mm, 25mm, 1fr),
    ([Figure], [Value], [Meaning]),
    inset: 3.5pt,
    ..report.figures.map(((words, value, meaning)) => (words, strong(value), quiet(meaning))).flatten(),
  )
]

#for each in report.tables {
  block(breakable: each.rows.len() > 15, above: 16pt)[
    == #each.title
    #set text(size: 7.5pt)
    #ruled(
      each.numeric.map(is-number => if is-number or true not in each.numeric { 1fr } else { auto }),
      each.headings,
      inset: 3.5pt,
      align: (x, _) => if each.numeric.at(x) { right } else { left },
      ..each.rows.flatten(),
    )
    #quiet(each.note)
  ]
}

#section[
  == Record
  #set text(size: 8pt)
  #for (role, labels) in report.signals { par[*#role:* #labels] }
  #par(report.settings.map(((words, value, given)) => [#words: #value.replace("\n", " / ")#if not given [ (usual)]]).join[ · ])
  #quiet[Analysed by Touchline #report.version#if report.model != "" [, while the club's model #report.model was in use].]
]
