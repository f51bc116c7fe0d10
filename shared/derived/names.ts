/** A derived parameter is known by its prefix, so that no later release's dictionary can take its name. */
import { PARAMETERS, type ParameterName } from '../dictionary/telemetry'

export const DERIVED_PREFIX = 'USR_'
export type DerivedName = `${typeof DERIVED_PREFIX}${string}`
/** Anything that has a value to show, plot or export. */
export type SeriesName = ParameterName | DerivedName

export const isDerivedName = (text: string): text is DerivedName => /^USR_[A-Z\d_]{1,36}$/.test(text)

export const isSeriesName = (text: unknown): text is SeriesName =>
  typeof text === 'string' && (Object.hasOwn(PARAMETERS, text) || isDerivedName(text))
