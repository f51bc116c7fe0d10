/** Monitored transfers as the screen words them, and the filter over them. */
import type { StatusLevel } from '@shared/dictionary/events'
import type { Side } from '@shared/dictionary/hardware'
import { decodeTransfer, type MonitoredTransfer } from './bus-transfer'
import { hexDigits, hexToBytes } from '@shared/text/numbers'

export interface Row extends MonitoredTransfer {
  /** The packet itself, which its sequence count and time make unique. */
  id: string
  level: StatusLevel
  outcome: string
}

export interface Filter {
  bus: Side | 'Both'
  sspa: Side | 'Both'
  kind: 'All' | 'Writes' | 'Reads' | 'Errors'
  /** Hex digits to find among the words. */
  text: string
}

export const showingAll = (): Filter => ({ bus: 'Both', sspa: 'Both', kind: 'All', text: '' })

export function toRow(hex: string): Row {
  const transfer = decodeTransfer(hexToBytes(hex))
  const { result, isRetry, words } = transfer
  if (result === 'OK')
    return {
      ...transfer,
      id: hex,
      level: isRetry ? 'standby' : 'normal',
      outcome: isRetry ? 'OK on retry' : 'OK',
    }
  const damaged = words.find(({ isGood }) => !isGood)
  const cause =
    result === 'NO_RESPONSE'
      ? `No response${damaged ? `: bad ${damaged.role}` : ''}`
      : `Bad parity in ${damaged?.role ?? 'reply'}`
  return {
    ...transfer,
    id: hex,
    level: isRetry ? 'serious' : 'caution',
    outcome: isRetry ? `Retry failed. ${cause}` : cause,
  }
}

export function passes(row: Row, { bus, sspa, kind, text }: Filter): boolean {
  const isKind = {
    All: true,
    Writes: !row.isRead,
    Reads: row.isRead,
    Errors: row.result !== 'OK' || row.isRetry,
  }
  const wanted = text.replace(/0x|\s/gi, '').toUpperCase()
  return (
    (bus === 'Both' || row.bus === bus) &&
    (sspa === 'Both' || row.sspa === sspa) &&
    isKind[kind] &&
    (wanted === '' ||
      row.words
        .map(({ bits }) => hexDigits(bits, 4))
        .join('')
        .includes(wanted))
  )
}
