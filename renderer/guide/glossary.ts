/** The console's abbreviations and words of art, and how to find them in any text. */

export interface Term {
  /** As the screens write it; the first is its heading. Capitals match only capitals. */
  spellings: string[]
  meaning: string
}

const term = (spellings: string, meaning: string): Term => ({ spellings: spellings.split(', '), meaning })

export const GLOSSARY: readonly Term[] = [
  term('1553', 'MIL-STD-1553: the two-wire data bus, an A and a B, that carries phase words to the SSPAs.'),
  term('ANT', 'Antenna: the prefix of the two arrays’ temperatures.'),
  term('APID', 'Application process identifier: the number in a packet’s header that says what kind it is.'),
  term('AU', 'Astronomical unit: Earth’s mean distance from the Sun, 149.6 million km.'),
  term('az', 'Azimuth: the angle about the body’s Z axis, from −Y toward +X. The beam is steered in it.'),
  term('BC', 'Bus controller: the processor’s end of the 1553 bus, which starts every transfer.'),
  term(
    'boresight',
    'The direction square to an array’s face: azimuth −45° for the front, 135° for the back.',
  ),
  term('bypass', 'Steering by command instead of by G&C. The word is written once and follows nothing.'),
  term('C&DH, CDH', 'Command and data handling: the processor that runs commands and makes telemetry.'),
  term('CCSDS', 'Consultative Committee for Space Data Systems, whose packet format the link uses.'),
  term('coax', 'The coaxial cable from an SSPA to a stick. Its phase is half of the calibration.'),
  term('CRC', 'Cyclic redundancy check: a checksum. Two tables with the same CRC are the same table.'),
  term('CSV', 'Comma-separated values: a text file that a spreadsheet opens.'),
  term('dB', 'Decibel: a ratio of powers. 3 dB is double, and 10 dB is ten times.'),
  term(
    'dBic, dBi',
    'An antenna’s gain in decibels over one that radiates evenly; the c is for circular polarisation.',
  ),
  term('dBm', 'Power in decibels against one milliwatt.'),
  term('DSN', 'Deep Space Network: the ground station. Its readings come even with no telemetry lock.'),
  term('Eb/N0', 'Energy per bit over noise density. Telemetry needs 0.3 dB; halving the rate adds 3 dB.'),
  term('echo', 'An SSPA’s phase register, read back over the bus. It should equal the word sent.'),
  term('EEPROM', 'The memory that survives a reset. Its tables are copied to RAM at each boot.'),
  term(
    'EIRP',
    'Effective isotropic radiated power: the transmitted power with the antenna’s gain toward Earth.',
  ),
  term('el', 'Elevation: the angle out of the scan plane. The beam is 2° wide in it and cannot be steered.'),
  term('EME2000', 'The inertial frame of Earth’s mean equator and equinox at the year 2000.'),
  term('ephemeris', 'The on-board table of where the spacecraft, the Sun and Earth are.'),
  term('fanbeam', 'A fixed medium-gain antenna, 90° wide, fed by an SSPA’s lumped output.'),
  term('FOV', 'Field of view: the azimuths in which the downlink attitude keeps Earth, 90° for each array.'),
  term('G&C, GNC', 'Guidance and control: it points the spacecraft, and picks the table entry for Earth.'),
  term('GND', 'Ground: values that the console works out, such as the predicted power.'),
  term('GSE', 'Ground support equipment: the network analyser of a test on a hardline.'),
  term('hardline', 'A cable in place of the radio link, as in a test before launch.'),
  term('inhibit', 'Stops all phase writes for a set time, so that radio science sees no steps in phase.'),
  term(
    'lumped',
    'An SSPA’s mode with one 10 W output, to a fanbeam or a low-gain antenna, instead of four sticks.',
  ),
  term('margin', 'How far the signal may fall, at this data rate, before telemetry lock is lost.'),
  term('MESSENGER', 'MErcury Surface, Space ENvironment, GEochemistry and Ranging: the spacecraft.'),
  term('MET', 'Mission elapsed time: since 2004-08-03 05:59:16 UTC, just before launch.'),
  term('N·m·s', 'Newton metre second: angular momentum, which sunlight builds up and thrusters dump.'),
  term('NOOP', 'No operation: a command that only proves the uplink.'),
  term('OEM', 'Orbit ephemeris message: the CCSDS file format for a trajectory.'),
  term('OWLT', 'One-way light time between the spacecraft and Earth.'),
  term('PAC', 'Phased-Array Controller: the task that writes a phase word to both SSPAs each second.'),
  term('RAM', 'The memory that holds the tables in use. A reset refills it from EEPROM.'),
  term('RF', 'Radio frequency: here the path from transponder through SSPAs to the sticks.'),
  term('RMS', 'Root mean square: the typical size of an error.'),
  term('RT', 'Remote terminal: a device on the 1553 bus. SSPA A is 5, and B is 6.'),
  term('RTLT', 'Round-trip light time: the soonest that a command can be answered.'),
  term('RX', 'Received, or receiver.'),
  term('SEP', 'Sun-Earth-probe angle. Under 1° the Sun blocks the link both ways.'),
  term('SIM', 'Simulation: this console is flying the simulator.'),
  term(
    'SKI',
    'Sun Keep-In: the zone, ±12° about the Y axis, in which the Sun must stay for the shade to work.',
  ),
  term('SPE', 'Sun-probe-Earth angle. As it crosses 90° the downlink changes from one array to the other.'),
  term('SSPA, SSPAs', 'Solid-state power amplifier. There are two, and each feeds four sticks of an array.'),
  term('SSR', 'Solid-state recorder: it keeps packets and science on board until they are played back.'),
  term('stick, sticks', 'One of an array’s eight slotted waveguides, each with its own 4-bit phase shifter.'),
  term('TBL', 'Table: 121 phase words, one for each degree of scan from −60° to +60°.'),
  term('UDP', 'User Datagram Protocol: how packets pass to and from another ground system.'),
  term('UTC', 'Coordinated Universal Time. Dates here give the day of the year.'),
  term('XPDR', 'Transponder: the radio. B’s signal needs the 180° bit of sticks 5 to 8 inverted.'),
  term('XTCE', 'XML Telemetric and Command Exchange: the standard form of the dictionary.'),
  term('YAML', 'The text format of scenario and drill files.'),
]

const BY_SPELLING = new Map(GLOSSARY.flatMap((one) => one.spellings.map((spelling) => [spelling, one])))
/** An underscore parts words, so that PAC_MODE shows PAC. */
const WORD = /Eb\/N0|N·m·s|[A-Za-z\d&]+/g

export interface Occurrence {
  term: Term
  from: number
  to: number
}

export function termsIn(text: string): Occurrence[] {
  return [...text.matchAll(WORD)].flatMap(({ 0: word, index }) => {
    const found = BY_SPELLING.get(word) ?? BY_SPELLING.get(word.toLowerCase())
    return found ? { term: found, from: index, to: index + word.length } : []
  })
}
