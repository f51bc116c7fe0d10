/** Which cause a report must be of, when several look alike. */

function firstFits<Report, Cause>(
  reports: readonly Report[],
  causes: readonly Cause[],
  fits: (report: Report, cause: Cause) => boolean,
): Cause[] | null {
  const taken: Cause[] = []
  for (const cause of causes) {
    const report = reports[taken.length]
    if (report !== undefined && fits(report, cause)) taken.push(cause)
  }
  return taken.length === reports.length ? taken : null
}

/**
 * Each report is of another cause, and both are in one order, but any cause may lack its report. A pair is certain
 * if the earliest cause that the report could be of is also the latest.
 */
export function certainPairs<Report, Cause>(
  reports: readonly Report[],
  causes: readonly Cause[],
  fits: (report: Report, cause: Cause) => boolean,
): [Report, Cause][] {
  const earliest = firstFits(reports, causes, fits) ?? []
  const latest = firstFits([...reports].reverse(), [...causes].reverse(), fits)?.reverse()
  return earliest.flatMap((cause, at): [Report, Cause][] =>
    cause === latest?.[at] ? [[reports[at] as Report, cause]] : [],
  )
}
