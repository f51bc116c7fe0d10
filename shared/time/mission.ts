/** Dates of the MESSENGER mission. */
import { parseTime } from './utc'

export const MISSION_START_S = parseTime('2004-08-04')
/** The end of the day on which the spacecraft struck Mercury. */
export const MISSION_END_S = parseTime('2015-04-30T23:59:59')

export const MILESTONES = [
  { name: 'Earth flyby', timeS: parseTime('2005-08-02T19:13') },
  { name: 'Venus flyby 1', timeS: parseTime('2006-10-24T08:34') },
  { name: 'Venus flyby 2', timeS: parseTime('2007-06-05T23:08') },
  { name: 'Mercury flyby 1', timeS: parseTime('2008-01-14T19:04') },
  { name: 'Mercury flyby 2', timeS: parseTime('2008-10-06T08:40') },
  { name: 'Mercury flyby 3', timeS: parseTime('2009-09-29T21:55') },
  { name: 'Orbit insertion', timeS: parseTime('2011-03-18T01:00') },
]
