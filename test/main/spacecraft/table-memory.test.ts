import { describe, expect, it } from 'vitest'
import { blockWords, toBlocks } from '@shared/tables/blocks'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { eventsIn, ofKind, onBoard } from './on-board'

const LAUNCH_CRC = 0x1070e29e
/** The launch table moved along by one entry. */
const WORDS = [...LAUNCH_TABLES.BACK.slice(1), 0x89abcdef]
const CRC = tableCrc(WORDS)
const blocksOf = (words) => toBlocks(words).map((args) => ({ name: 'TBL_DATA', args }))
const BLOCKS = blocksOf(WORDS)
const begin = (memory) => `TBL_BEGIN table=BACK memory=${memory} crc=${CRC}`
const writeEeprom = (send) => send('EEPROM_WRITE state=ENABLED', begin('EEPROM'), ...BLOCKS, 'TBL_COMMIT')

describe('a load to RAM', () => {
  it('takes blocks in any order and again, and changes the table only at the commit', () => {
    const { send, latest } = onBoard()
    send(begin('RAM'), ...[...BLOCKS].reverse(), BLOCKS[3])
    expect(latest).toMatchObject({
      TBL_STATE: 'LOADING',
      TBL_LOAD_ENTRIES: 121,
      TBL_BACK_RAM_CRC: LAUNCH_CRC,
    })
    expect(send('TBL_COMMIT')).toEqual({ outcome: 'ACCEPTED', events: ['RAM_LOADED'] })
    expect(latest).toMatchObject({
      TBL_STATE: 'IDLE',
      TBL_BACK_RAM_CRC: CRC,
      TBL_BACK_EEPROM_CRC: LAUNCH_CRC,
      SSPA_A_ECHO: WORDS[45],
    })
  })

  it('is not followed by a write in bypass', () => {
    const { send, latest } = onBoard()
    send('PAC_BYPASS_INDEX table=BACK index=45', begin('RAM'), ...BLOCKS, 'TBL_COMMIT')
    expect(latest).toMatchObject({ TBL_BACK_RAM_CRC: CRC, SSPA_A_ECHO: LAUNCH_TABLES.BACK[45] })
  })

  it('rejects an overrun, a missing block and a flipped bit, each with its own event, and keeps the buffer', () => {
    const { send, latest } = onBoard()
    send(begin('RAM'), ...BLOCKS.filter((_, at) => at !== 2))
    expect(send(`TBL_DATA first=120 count=16 words=${'00'.repeat(64)}`)).toEqual({
      outcome: 'BLOCK_OVERRUN',
      events: ['LOAD_BLOCK_OVERRUN'],
    })
    expect(send('TBL_COMMIT')).toEqual({ outcome: 'LOAD_INCOMPLETE', events: ['LOAD_INCOMPLETE'] })
    expect(latest).toMatchObject({ EVT_A: 16, EVT_B: 32, TBL_LOAD_BLOCKS: 0b1111_1011 })
    const flipped = blocksOf(WORDS.map((word, at) => (at === 40 ? (word ^ 1) >>> 0 : word)))[2]
    expect(send(flipped, 'TBL_COMMIT')).toEqual({
      outcome: 'LOAD_CRC_MISMATCH',
      events: ['LOAD_CRC_MISMATCH'],
    })
    expect(latest.TBL_BACK_RAM_CRC).toBe(LAUNCH_CRC)
    expect(send(BLOCKS[2], 'TBL_COMMIT').outcome).toBe('ACCEPTED')
  })

  it('needs a beginning; an abort discards it, and a new beginning empties it', () => {
    const { send, latest } = onBoard()
    expect([send(BLOCKS[0]).outcome, send('TBL_COMMIT').outcome]).toEqual(['NO_LOAD', 'NO_LOAD'])
    send(begin('RAM'), ...BLOCKS, begin('RAM'))
    expect(latest.TBL_LOAD_ENTRIES).toBe(0)
    expect(send(...BLOCKS, 'TBL_ABORT', 'TBL_COMMIT').outcome).toBe('NO_LOAD')
    expect(latest).toMatchObject({ TBL_STATE: 'IDLE', TBL_BACK_RAM_CRC: LAUNCH_CRC })
  })
})

describe('a load to EEPROM', () => {
  it('needs write-enable, takes 5 s, leaves RAM alone and protects itself again', () => {
    const { send, run, latest } = onBoard()
    expect(send(begin('EEPROM'), ...BLOCKS, 'TBL_COMMIT').outcome).toBe('EEPROM_PROTECTED')
    send('EEPROM_WRITE state=ENABLED', 'TBL_COMMIT')
    for (const command of [begin('RAM'), BLOCKS[0], 'TBL_ABORT', 'TBL_DUMP table=BACK memory=EEPROM']) {
      expect(send(command).outcome).toBe('EEPROM_BUSY')
    }
    expect(latest).toMatchObject({ TBL_STATE: 'WRITING', TBL_EEPROM_WRITABLE: 'YES' })
    expect(eventsIn(run())).toEqual(['EEPROM_WRITTEN'])
    expect(latest).toMatchObject({
      TBL_STATE: 'IDLE',
      TBL_EEPROM_WRITABLE: 'NO',
      TBL_BACK_EEPROM_CRC: CRC,
      TBL_BACK_RAM_CRC: LAUNCH_CRC,
    })
    send('CDH_RESET')
    run(11)
    expect(latest).toMatchObject({ TBL_BACK_RAM_CRC: CRC, TBL_BACK_BOOT: 'EEPROM' })
  })

  it.each([0, 1, 2, 3, 4])(
    'is torn by a reset %d s in, and the boot falls back to the launch table',
    (afterS) => {
      const { send, run, fault, latest } = onBoard()
      writeEeprom(send)
      run(afterS)
      fault('RESET')
      expect(eventsIn(run(11))).toEqual(['BOOTED', 'EEPROM_IMAGE_BAD'])
      expect(latest).toMatchObject({
        TBL_BACK_RAM_CRC: LAUNCH_CRC,
        TBL_BACK_BOOT: 'LAUNCH',
        TBL_BACK_EEPROM_VALID: 'NO',
        TBL_FRONT_BOOT: 'EEPROM',
      })
      expect([CRC, LAUNCH_CRC]).not.toContain(latest.TBL_BACK_EEPROM_CRC)
    },
  )

  it('meets RESET_DURING_WRITE only once, and the next write mends the image', () => {
    const { send, run, fault, latest } = onBoard()
    fault('RESET_DURING_WRITE')
    send(begin('RAM'), ...BLOCKS, 'TBL_COMMIT')
    expect(eventsIn(run(20))).toEqual([])
    writeEeprom(send)
    expect(eventsIn(run(20))).toEqual(['BOOTED', 'EEPROM_IMAGE_BAD'])
    writeEeprom(send)
    run(20)
    expect(latest).toMatchObject({ CDH_RESETS: 1, TBL_BACK_EEPROM_CRC: CRC, TBL_BACK_EEPROM_VALID: 'YES' })
  })
})

describe('a dump', () => {
  it('gives the present content, an upset included, and the CRC follows it', () => {
    const { uplink, run, fault, latest } = onBoard()
    fault('RAM_UPSET table=BACK index=120 bit=31')
    uplink('TBL_DUMP table=BACK memory=RAM')
    const words = ofKind(run(), 'TABLE_DUMP').flatMap((block) =>
      blockWords({ count: block.DUMP_COUNT, words: block.DUMP_WORDS }),
    )
    expect(words).toEqual([
      ...LAUNCH_TABLES.BACK.slice(0, 120),
      (LAUNCH_TABLES.BACK[120] ^ 0x8000_0000) >>> 0,
    ])
    expect(latest).toMatchObject({ TBL_BACK_RAM_CRC: tableCrc(words), TBL_BACK_EEPROM_CRC: LAUNCH_CRC })
  })

  it('is rejected when too many wait for the downlink', () => {
    const { send } = onBoard()
    expect(send(...Array(33).fill('TBL_DUMP table=BACK memory=RAM')).outcome).toBe('DUMP_QUEUE_FULL')
  })
})
