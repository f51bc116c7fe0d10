/** A benchmark prints its figures. It asserts only that the work was done, never how fast. */

export function percentile(values: number[], share: number) {
  return [...values].sort((a, b) => a - b)[Math.floor(share * (values.length - 1) + 0.5)]
}

const round = (value: number) => Number(value.toPrecision(3)).toLocaleString('en')

/** The median, with the range if there are several. */
export function report(work: string, samples: number[], unit: string) {
  const range =
    samples.length > 1
      ? ` (${round(Math.min(...samples))} to ${round(Math.max(...samples))}, ${samples.length} runs)`
      : ''
  process.stdout.write(`${work}: ${round(percentile(samples, 0.5))} ${unit}${range}\n`)
}
