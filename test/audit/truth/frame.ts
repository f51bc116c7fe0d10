/** One second's state, read from the simulator itself and never from a packet. */
import type { SimulationState } from '@main/simulation/state'
import { healthySticks, radiate } from '@main/spacecraft/rf/rf'
import { registerOf } from '@main/spacecraft/rf/sspa'
import { eirpToward } from '@shared/physics/rf-chain'
import { azimuthOfDeg } from '@shared/physics/steering'
import { LOCK_TIME_S, telemetryThresholdDbm } from '@shared/physics/link-budget'

const yesNo = (isSo: boolean) => (isSo ? 'YES' : 'NO')

/** What the faults cost that no telemetry shows: those of the sticks, the cables and the attitude estimate. */
function hiddenLossDb({ craft: { rf, gnc }, attitudeBias }: SimulationState): number {
  const { azimuthDeg, elevationDeg } = gnc.earth
  const expected = eirpToward(radiate({ ...rf, sticks: healthySticks() }, 0, 1), gnc.earth)
  const actual = eirpToward(radiate(rf, 0, 1), {
    azimuthDeg: azimuthDeg + attitudeBias.azimuthDeg,
    elevationDeg: elevationDeg + attitudeBias.elevationDeg,
  })
  return expected && !gnc.ephemerisLost ? expected.totalDbm - (actual?.totalDbm ?? -Infinity) : 0
}

/** Upper-case keys are the true values of the parameters so named. The station's are of that second on the ground. */
export function frameOf(state: SimulationState, soundCrcs: SoundCrcs) {
  const { timeS, craft, station, faults } = state
  const { gnc, pac, rf, bus, cdh, tables, timeTags } = craft
  const { ram, eeprom, eepromChecksum, load } = tables
  return {
    timeS,
    isDown: cdh.bootPending,
    soundCrcs,
    faults,
    hiddenLossDb: faults.length > 0 ? hiddenLossDb(state) : 0,
    sun: gnc.sun,
    earth: gnc.earth,
    scanRanges: { ...gnc.scanRanges },
    fieldsOfView: { ...gnc.fieldsOfView },
    registerA: registerOf(rf.sspas.A),
    registerB: registerOf(rf.sspas.B),
    GNC_MODE: gnc.ephemerisLost ? 'HOLD' : gnc.mode,
    GNC_SUN_AXIS: gnc.sunAxis,
    GNC_EPHEMERIS_VALID: yesNo(!gnc.ephemerisLost),
    GNC_TABLE: gnc.entry.table,
    GNC_SKI_ENABLED: yesNo(gnc.skiEnabled),
    PAC_MODE: pac.mode,
    PAC_TABLE: pac.entry?.table ?? null,
    PAC_INDEX: pac.entry?.index ?? null,
    PAC_WORD: pac.word,
    PAC_INHIBIT_LEFT: Math.max(0, (pac.inhibitEndS ?? 0) - timeS),
    SSPA_A_MODE: rf.sspas.A.mode,
    SSPA_B_MODE: rf.sspas.B.mode,
    SSPA_A_ECHO: pac.echoes.A,
    SSPA_B_ECHO: pac.echoes.B,
    XPDR_ACTIVE: rf.transponder,
    XPDR_RATE: rf.rateBps,
    BUS_ACTIVE: bus.first,
    BUS_RETRIES: bus.retries,
    BUS_FAILURES: bus.failures,
    CDH_ACCEPTED: cdh.accepted,
    CDH_REJECTED: cdh.rejected,
    CDH_RESETS: cdh.resets,
    CDH_TAGS: timeTags.tags.length,
    TBL_STATE: load === null ? 'IDLE' : load.writtenForS === null ? 'LOADING' : 'WRITING',
    TBL_FRONT_RAM_CRC: ram.FRONT.crc,
    TBL_BACK_RAM_CRC: ram.BACK.crc,
    TBL_FRONT_EEPROM_CRC: eeprom.FRONT.crc,
    TBL_BACK_EEPROM_CRC: eeprom.BACK.crc,
    TBL_FRONT_EEPROM_VALID: yesNo(eeprom.FRONT.crc === eepromChecksum.FRONT),
    TBL_BACK_EEPROM_VALID: yesNo(eeprom.BACK.crc === eepromChecksum.BACK),
    TBL_EEPROM_WRITABLE: yesNo(tables.eepromWritable),
    TBL_LOAD_TABLE: load?.table ?? null,
    TBL_LOAD_MEMORY: load?.memory ?? null,
    TBL_LOAD_CRC: load?.crc ?? null,
    /** Whether a dish that is booked has the spacecraft in its sky, and not behind a planet. */
    isInView: true,
    SSR_PLAYING: yesNo(craft.recorder?.isPlaying === true),
    DSN_TELEMETRY_LOCK: yesNo(station.telemetryGoodS > LOCK_TIME_S),
    DSN_RX_POWER: station.powerDbm,
    DSN_MARGIN: station.powerDbm && station.powerDbm - telemetryThresholdDbm(station.name, station.rateBps),
  }
}

export type Frame = ReturnType<typeof frameOf>
export type ArrayName = 'FRONT' | 'BACK'
export type Memory = 'RAM' | 'EEPROM'
/** What the last load or boot put in RAM. Anything else there is an upset. */
export type SoundCrcs = Record<ArrayName, number>

/** Whether that memory holds that table, whole. */
export function holdsTable(frame: Frame, array: ArrayName, memory: Memory, crc: number): boolean {
  const isWhole = memory === 'RAM' || frame[`TBL_${array}_EEPROM_VALID`] === 'YES'
  return isWhole && frame[`TBL_${array}_${memory}_CRC`] === crc
}

export function hasSector(sectors: Frame['scanRanges'], array: ArrayName, fromDeg: number, toDeg: number) {
  const isAt = (offDeg: number, azimuthDeg: number) =>
    Math.abs(Math.sin(((azimuthOfDeg(array, offDeg) - azimuthDeg) * Math.PI) / 360)) < 1e-3
  return isAt(sectors[array].fromDeg, fromDeg) && isAt(sectors[array].toDeg, toDeg)
}
